// Makes one element's contents like another's in place, so that the focus and the caret stay.

export function morph(old, fresh, isInUse) {
  const ids = new Set([...fresh.children].map((child) => child.id));
  for (const child of [...old.children]) if (child.id && !ids.has(child.id)) child.remove();
  let next = old.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    const match = matching(next, wanted);
    if (!match) {
      old.insertBefore(wanted, next);
      continue;
    }
    while (next !== match) next = removed(next);
    update(match, wanted, isInUse);
    next = match.nextSibling;
  }
  while (next) next = removed(next);
}

function matching(node, wanted) {
  while (wanted.id && node && node.id !== wanted.id) node = node.nextSibling;
  return node?.nodeName === wanted.nodeName && node.id === wanted.id ? node : null;
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function update(old, fresh, isInUse) {
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.data = fresh.data);
  const isBox = old.matches("input, select, textarea");
  const value = isBox && (isInUse(old) ? old.value : fresh.value);
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  morph(old, fresh, isInUse);
  if (isBox && old.value !== value) old.value = value;
}
