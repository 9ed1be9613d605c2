"""Where a webhook may go. These functions open no connection."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from ipaddress import ip_address

PORTS = {"http": 80, "https": 443}
# Narrow on purpose: with no user, backslash, escape or foreign letter before the path, a host can be read one way only.
URL = re.compile(
    r"(?P<scheme>https?)://(?:(?P<name>(?:[a-z0-9_-]{1,63}\.)*[a-z0-9_-]{1,63})|\[(?P<ipv6>[0-9a-f:]+)\])"
    r"(?::(?P<port>[0-9]{1,5}))?(?P<path>/[!\"$-\[\]-~]*)?",
    re.ASCII | re.IGNORECASE,
)


@dataclass(frozen=True)
class Origin:
    scheme: str
    host: str
    port: int

    @property
    def authority(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return host if self.port == PORTS[self.scheme] else f"{host}:{self.port}"

    def __str__(self) -> str:
        return f"{self.scheme}://{self.authority}"


def split(url: str) -> tuple[Origin, str]:
    """The origin, and the path with its query. Raises ValueError."""
    if not (parts := URL.fullmatch(url)):
        raise ValueError(url)
    scheme = parts["scheme"].lower()
    if not 0 < (port := int(parts["port"] or PORTS[scheme])) < 2**16:
        raise ValueError(url)
    return Origin(scheme, (parts["name"] or parts["ipv6"]).lower(), port), parts["path"] or "/"


def origins_in(hosts: Iterable[str]) -> list[Origin]:
    """The operator's list, in which a host without a scheme means HTTPS. Raises ValueError."""
    origins = []
    for entry in hosts:
        origin, path = split(entry if "://" in entry else f"https://{entry}")
        if path != "/":
            raise ValueError(entry)
        origins.append(origin)
    return origins


def is_allowed(url: str, hosts: Iterable[str]) -> bool:
    """Scheme, host and port must all be those of one entry."""
    try:
        return split(url)[0] in origins_in(hosts)
    except ValueError:
        return False


def may_resolve_to(host: str, address: str) -> bool:
    """Whoever keeps an allowed name's DNS could point it at this server, or at a service on its own link.

    So those addresses are reached only if the operator wrote them out. Private ones pass: most users are on intranets.
    """
    found = ip_address(address)
    try:
        return found == ip_address(host)
    except ValueError:
        found = getattr(found, "ipv4_mapped", None) or found
    if host == "localhost":
        return found.is_loopback
    return not any(
        (found.is_loopback, found.is_link_local, found.is_unspecified, found.is_multicast, found.is_reserved)
    )
