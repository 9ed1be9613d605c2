"""The guard as a pure function. Nothing here opens a connection."""

import pytest

from assessments.webhooks.destinations import is_allowed, may_resolve_to, origins_in

HOSTS = ["erp.yard.example", "http://192.0.2.5:8080", "https://[2001:db8::1]:8443/"]


@pytest.mark.parametrize(
    "url",
    [
        "https://erp.yard.example",
        "HTTPS://ERP.Yard.example:443/in?key=a%20b@c",
        "http://192.0.2.5:8080/",
        "https://[2001:DB8::1]:8443/in",
    ],
)
def test_an_address_on_a_listed_host_is_allowed_and_none_by_default(url):
    assert is_allowed(url, HOSTS)
    assert not is_allowed(url, [])


@pytest.mark.parametrize(
    "url",
    [
        *("http://erp.yard.example/", "http://erp.yard.example:443/", "https://erp.yard.example:8443/"),
        *("https://erp.yard.example.other.example/", "https://a.erp.yard.example/", "https://xerp.yard.example/"),
        *("https://erp.yard.example@other.example/", "https://other.example@erp.yard.example/"),
        *("https://erp.yard.example\\@other.example/", "https://other.example#erp.yard.example"),
        *("https://other.example/erp.yard.example", "https://erp.yard.example./", "https://erp%2eyard.example/"),
        *("https://erp.yard.example/\r\nHost: a", "https://erp.yard.example/\n", "https://erp.yard.example/a b"),
        *("https://ｅrp.yard.example/", "httpſ://erp.yard.example/", "https://erp.yard.example:４４３/"),
        *("https://erp.yard.example:65979/", "https://erp.yard.example:0/", "https://erp.yard.example/\0"),
        *("http://192.0.2.5/", "http://3221225989:8080/", "http://192.0.2.50:8080/"),
        *("ftp://erp.yard.example/", "//erp.yard.example/", "erp.yard.example", ""),
    ],
)
def test_any_other_is_not(url):
    assert not is_allowed(url, HOSTS)


@pytest.mark.parametrize("entry", ["*", "*.yard.example", "erp.yard.example/path", "ftp://a", "a:b", "user@a"])
def test_an_entry_that_is_no_host_is_an_error(entry):
    with pytest.raises(ValueError):
        origins_in([entry])


@pytest.mark.parametrize(
    ("host", "address", "may"),
    [
        *(("erp.example", address, True) for address in ("192.0.2.5", "10.1.2.3", "2001:db8::1")),
        *(("erp.example", address, False) for address in ("127.0.0.2", "::1", "::ffff:127.0.0.1", "0.0.0.0", "::")),
        *(("erp.example", address, False) for address in ("169.254.7.7", "fe80::1%eth0", "224.0.0.1")),
        ("127.0.0.1", "127.0.0.1", True),
        ("localhost", "::1", True),
        ("localhost", "192.0.2.5", False),
    ],
)
def test_a_name_may_not_lead_back_to_the_server_or_to_its_link(host, address, may):
    assert may_resolve_to(host, address) is may
