from django import template
from django.templatetags.static import static
from django.utils.html import format_html
from django.utils.safestring import SafeString

from accounts.language import current_language
from rules_core.limits import LARGEST_REQUEST, too_large

register = template.Library()


@register.simple_tag
def upload_guard() -> SafeString:
    """The script that keeps a browser from sending more than the server takes."""
    tag = '<script defer src="{}" data-largest="{}" data-refusal="{}"></script>'
    refusal = too_large(LARGEST_REQUEST)[current_language()]
    return format_html(tag, static("frontend/uploads.js"), LARGEST_REQUEST, refusal)
