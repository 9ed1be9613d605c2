"""One attempt, against receivers that the tests start on loopback."""

import socket
import ssl
import time
from base64 import b64decode
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from uuid import uuid4

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from assessments.models.webhooks import Delivery, Webhook
from assessments.webhooks import sending
from tests.receivers import Receiver


def send(url):
    return sending.send(Delivery(webhook=Webhook(url=url), event_id=uuid4(), body="{}"))


def test_the_signature_is_that_of_the_standard_webhooks_test_vector():
    key, body = b64decode("MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"), b'{"test": 2432232314}'
    signed = sending.signature(key, "msg_p5jXN8AQM9LWM0D4loKWxJek", "1614265330", body)
    assert signed == "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE="


@pytest.mark.parametrize(("status", "mishap"), [(200, None), (204, None), (404, "refused"), (500, "refused")])
def test_only_a_success_delivers(receiver, status, mishap):
    receiver.status = status
    assert send(receiver.url) == (status, mishap)


def test_a_receiver_that_is_not_listed_gets_nothing(receiver):
    with Receiver() as other:
        assert (send(other.url), other.requests) == ((None, "not_allowed"), [])


def test_a_listed_name_that_leads_to_this_server_gets_nothing(receiver, settings, monkeypatch):
    loopback = socket.getaddrinfo("127.0.0.1", receiver.server_port, type=socket.SOCK_STREAM)
    monkeypatch.setattr(socket, "getaddrinfo", lambda *question, **options: loopback)
    settings.WEBHOOK_HOSTS = [url := f"http://erp.invalid:{receiver.server_port}"]
    assert (send(url), receiver.requests) == ((None, "not_allowed"), [])


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_a_redirect_is_not_followed_even_to_a_listed_host(receiver, settings, status):
    with Receiver() as other:
        settings.WEBHOOK_HOSTS.append(other.url)
        receiver.answer = lambda line: line.write(f"HTTP/1.0 {status} Go\r\nLocation: {other.url}/\r\n\r\n".encode())
        assert (send(receiver.url), other.requests) == ((status, "redirect"), [])


def test_proxy_variables_are_ignored(receiver, monkeypatch):
    with Receiver() as proxy:
        for name, value in {"http_proxy": proxy.url, "all_proxy": proxy.url, "no_proxy": ""}.items():
            monkeypatch.setenv(name, value)
            monkeypatch.setenv(name.upper(), value)
        assert (send(receiver.url), proxy.requests) == ((204, None), [])


def test_an_answer_that_trickles_is_cut_off(receiver, monkeypatch):
    def trickle(line):
        while line.write(b"H"):
            time.sleep(0.02)

    monkeypatch.setattr(sending, "SECONDS", 0.3)
    receiver.answer = trickle
    assert send(receiver.url) == (None, "timeout")


def test_an_endless_answer_is_not_read_to_its_end(receiver, monkeypatch):
    sent = []

    def flood(line):
        line.write(b"HTTP/1.0 200 OK\r\n\r\n")
        while len(sent) < 200:
            sent.append(line.write(bytes(2**20)))

    receiver.answer = flood
    assert send(receiver.url) == (200, None)
    assert len(sent) < 50  # What the system's buffers hold.


@pytest.mark.parametrize("answer", [b"", b"SSH-2.0\r\n", b"HTTP/1.0 200 OK\r\n" + b"A: b\r\n" * 200], ids=len)
def test_what_is_no_answer_does_not_deliver(receiver, answer):
    receiver.answer = lambda line: line.write(answer)
    assert send(receiver.url) == (None, "unreachable")


def test_https_needs_a_trusted_certificate_for_that_host(settings, monkeypatch, tmp_path):
    key, now, pem = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC), serialization.Encoding.PEM
    name, day = x509.Name.from_rfc4514_string("CN=Receiver"), timedelta(days=1)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day).add_extension(
        x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), critical=False
    )
    (file := tmp_path / "receiver.pem").write_bytes(
        certificate.sign(key, hashes.SHA256()).public_bytes(pem)
        + key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(file)
    with Receiver(tls) as receiver:
        settings.WEBHOOK_HOSTS = [receiver.url, by_name := receiver.url.replace("127.0.0.1", "localhost")]
        assert send(receiver.url) == (None, "certificate")
        monkeypatch.setenv("SSL_CERT_FILE", str(file))
        monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: [(2, 1, 6, "", receiver.server_address)])
        assert (send(by_name), send(receiver.url)) == ((None, "certificate"), (204, None))
        assert len(receiver.requests) == 1
