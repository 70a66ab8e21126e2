"""Keeps out all but the one person who started the workbench."""

import hmac

from flask import Flask, Response, request

LARGEST_REQUEST = 32_000_000
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def guard(app: Flask, token: str, port: int) -> None:
    """The token leads every path. A cookie would also be sent to other ports of this machine."""
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    hosts = {name + f":{port}" * (port != 80) for name in ("127.0.0.1", "localhost")}

    @app.before_request
    def admit() -> Response | None:
        host, offered = request.headers.get("Host"), request.path[1:].partition("/")[0]
        is_ours = host in hosts and request.headers.get("Origin") in (None, f"http://{host}")
        if is_ours and hmac.compare_digest(offered.encode(), token.encode()):
            return None
        return Response(
            "Use the address that `tracecalc open` printed.\n", 403, mimetype="text/plain"
        )

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
