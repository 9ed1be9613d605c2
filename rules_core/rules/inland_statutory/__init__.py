"""Technical Regulations for the Statutory Survey of Inland Ships (内河船舶法定检验技术规则), Part 5, chapter 8."""

DOCUMENT = "MSA-Inland"


def clause(number: str) -> str:
    return f"{DOCUMENT} {number}"
