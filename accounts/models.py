import hashlib
import secrets
from uuid import uuid4

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Organisation(models.Model):
    """A yard, a design office or a reviewing body. Everything stored belongs to exactly one."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    name = models.CharField(max_length=200, unique=True)
    # Only the installation's operator sets these two.
    is_reviewing = models.BooleanField(default=False, help_text="Whether plans can be submitted to it.")
    reviews_itself = models.BooleanField(default=False, help_text="Whether its own plans can be.")

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    DESIGNER = "designer", _("Designer")
    REVIEWER = "reviewer", _("Reviewer")
    ADMINISTRATOR = "administrator", _("Administrator")


class User(AbstractBaseUser):
    username = models.CharField(_("User name"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()])
    full_name = models.CharField(_("Full name"), max_length=100, blank=True)
    email = models.EmailField(_("Email address"), blank=True)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="users")
    role = models.CharField(_("Role"), max_length=20, choices=Role, default=Role.DESIGNER)
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"

    @property
    def name(self) -> str:
        """As colleagues and papers give it."""
        return self.full_name or self.username

    @property
    def can_design(self) -> bool:
        """Whether the user may change and assess plans, and not only read them."""
        return self.role in (Role.DESIGNER, Role.ADMINISTRATOR)

    @property
    def can_review(self) -> bool:
        return self.role == Role.REVIEWER and self.organisation.is_reviewing

    @property
    def can_administer(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    def generate_password(self) -> str:
        """Save the user with a new password, which is returned. This ends the user's sessions."""
        password = "-".join(secrets.token_hex(3) for _group in range(3))
        self.set_password(password)
        self.save()
        return password


class ApiToken(models.Model):
    """Lets a program act as a user. Only a hash is kept, so a copy of the database gives no access."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(_("Name"), max_length=100)
    prefix = models.CharField(max_length=12, help_text="The secret's first characters, to tell tokens apart.")
    sha256 = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def issue(cls, user: User, name: str) -> str:
        """Make a token and return its secret, which cannot be had again."""
        secret = f"kb_{secrets.token_urlsafe(32)}"
        cls.objects.create(user=user, name=name, prefix=secret[:9], sha256=_hashed(secret))
        return secret

    @classmethod
    def valid_for(cls, secret: str) -> "ApiToken | None":
        valid = cls.objects.filter(revoked_at=None, user__is_active=True)
        return valid.filter(sha256=_hashed(secret)).select_related("user").first()

    def revoke(self) -> None:
        self.revoked_at = timezone.now()
        self.save(update_fields=["revoked_at"])


def _hashed(secret: str) -> str:
    # The secret is 256 random bits, so a slow password hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()
