import hashlib
import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta
from uuid import uuid4

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

INVITATION_DAYS = 7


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
    role = models.CharField(_("User role"), max_length=20, choices=Role, default=Role.DESIGNER)
    is_active = models.BooleanField(default=True)
    reset_sent_at = models.DateTimeField(null=True, blank=True, help_text="When a link to reset was last emailed.")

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
    def only_reviews(self) -> bool:
        """Whether all the user's work comes from other organisations."""
        return self.can_review and not self.organisation.reviews_itself

    @property
    def can_administer(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def scopes(self) -> list["Scope"]:
        """Those that the role has a use for."""
        useful = {
            Scope.DESIGN: self.can_design,
            Scope.SUBMIT: self.can_design,
            Scope.REVIEW: self.role == Role.REVIEWER or self.organisation.is_reviewing,
            Scope.ADMINISTER: self.can_administer,
        }
        return [scope for scope in Scope if useful.get(scope, True)]

    def lock(self) -> None:
        """Make other changes to the user's tokens wait until this transaction ends."""
        User.objects.select_for_update(no_key=True).get(id=self.id)

    def generate_password(self) -> str:
        """Save the user with a new password, which is returned. This ends the user's sessions."""
        password = "-".join(secrets.token_hex(3) for _group in range(3))
        self.set_password(password)
        self.save()
        return password

    @transaction.atomic
    def disable(self) -> None:
        """Shut the user out. The tokens stay revoked even if the user is enabled again."""
        self.is_active = False
        self.save(update_fields=["is_active"])
        self.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())


class Scope(models.TextChoices):
    """What a token may do, within its user's role. Every token may read."""

    READ = "read", _("Read plans, results and papers")
    DESIGN = "design", _("Change plans, the fleet and libraries, and assess")
    SUBMIT = "submit", _("Submit for review, comment and withdraw")
    REVIEW = "review", _("Review, comment and decide")
    ADMINISTER = "administer", _("Manage users and webhooks")
    TOKENS = "tokens", _("Make and revoke tokens")


class ApiToken(models.Model):
    """Lets a program act as a user. Only a hash is kept, so a copy of the database gives no access."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(_("Name"), max_length=100)
    prefix = models.CharField(max_length=12, help_text="The secret's first characters, to tell tokens apart.")
    sha256 = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True)
    expires_at = models.DateTimeField(null=True)
    scopes = models.JSONField(default=list)
    made_by = models.ForeignKey("self", models.CASCADE, null=True, related_name="+", help_text="None if on the page.")

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def issue(
        cls,
        user: User,
        name: str,
        scopes: Iterable[str] = tuple(Scope),
        expires_at: datetime | None = None,
        made_by: "ApiToken | None" = None,
    ) -> str:
        """Make a token and return its secret, which cannot be had again."""
        secret = f"kb_{secrets.token_urlsafe(32)}"
        granted = {Scope.READ, *scopes}
        cls.objects.create(
            user=user,
            name=name,
            prefix=secret[:9],
            sha256=_hashed(secret),
            scopes=[scope for scope in Scope.values if scope in granted],
            expires_at=expires_at,
            made_by=made_by,
        )
        return secret

    @classmethod
    def valid_for(cls, secret: str) -> "ApiToken | None":
        valid = cls.objects.filter(revoked_at=None, user__is_active=True).exclude(expires_at__lte=timezone.now())
        return valid.filter(sha256=_hashed(secret)).select_related("user").first()

    @property
    def has_expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()

    @transaction.atomic
    def revoke(self) -> None:
        """The tokens that it made end with it, or whoever had stolen it could stay."""
        self.user.lock()
        ending, self.revoked_at = [self.id], timezone.now()
        while ending:
            ApiToken.objects.filter(id__in=ending, revoked_at=None).update(revoked_at=self.revoked_at)
            ending = list(ApiToken.objects.filter(made_by__in=ending).values_list("id", flat=True))


class Invitation(models.Model):
    """Lets one person join an organisation. As with a token, only a hash is kept."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    invited_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    role = models.CharField(_("User role"), max_length=20, choices=Role, default=Role.DESIGNER)
    full_name = models.CharField(_("Full name"), max_length=100)
    email = models.EmailField(_("Email address"), blank=True)
    sha256 = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["-expires_at"]

    def __str__(self) -> str:
        return self.full_name

    @classmethod
    def pending(cls) -> models.QuerySet["Invitation"]:
        """An invitation lapses with its time, and with the authority of whoever gave it."""
        in_time = cls.objects.filter(expires_at__gt=timezone.now())
        return in_time.filter(invited_by__is_active=True, invited_by__role=Role.ADMINISTRATOR)

    @classmethod
    def valid_for(cls, secret: str) -> "Invitation | None":
        return cls.pending().filter(sha256=_hashed(secret)).first()

    def issue(self, by: User) -> str:
        """Save the invitation and return its secret, which cannot be had again."""
        secret = secrets.token_urlsafe(32)
        self.invited_by, self.sha256 = by, _hashed(secret)
        self.expires_at = timezone.now() + timedelta(days=INVITATION_DAYS)
        self.save()
        return secret

    @transaction.atomic
    def admit(self, user: User) -> bool:
        """Save the new user, unless somebody has just used the invitation."""
        if not Invitation.objects.filter(id=self.id).delete()[0]:
            return False
        user.organisation, user.role = self.invited_by.organisation, self.role
        user.save()
        return True


def _hashed(secret: str) -> str:
    # The secret is 256 random bits, so a slow password hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()
