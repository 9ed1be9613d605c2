"""What is remembered of REST requests."""

from django.db import models

from accounts.models import User

LONGEST_KEY = 200


class KeptAnswer(models.Model):
    """The answer to a write that had an idempotency key. It is committed with that write, or not at all."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    key = models.CharField(max_length=LONGEST_KEY)
    request_sha256 = models.CharField(max_length=64)
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)
    status = models.PositiveSmallIntegerField(null=True, help_text="None if the answer held a secret, and is not kept.")
    headers = models.JSONField(default=dict)
    content = models.BinaryField(default=b"")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_answer_per_key")]

    def __str__(self) -> str:
        return self.key


class Allowance(models.Model):
    """How much of the rate limit a caller has used."""

    caller = models.CharField(primary_key=True, max_length=100)
    whole_at = models.FloatField(help_text="When it will have grown back entirely, in seconds since 1970.")

    def __str__(self) -> str:
        return self.caller
