"""What the tests of the note and the handbook share."""

import re

# Clicks where a reader would, and reports what the browser then shows.
FOLLOW = """
const follow = selector => {
  const link = document.querySelector(selector);
  link.scrollIntoView({block: 'center'});
  const box = link.getClientRects()[0];
  const hit = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
  hit.dispatchEvent(new frames[0].MouseEvent('click', {bubbles: true, cancelable: true}));
  const target = document.querySelector(':target'), top = target.getBoundingClientRect().top;
  return {id: target.id, name: target.closest('[data-name]')?.dataset.name,
          text: target.innerText, inView: top > -1 && top < frames[0].innerHeight};
};
"""


def dead_links(page):
    ids = re.findall(r' id="([^"]*)"', page)
    assert len(ids) == len(set(ids))
    return set(re.findall(r'href="#([^"]*)"', page)) - set(ids)
