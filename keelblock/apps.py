from importlib import import_module

from django.apps import AppConfig


class KeelblockConfig(AppConfig):
    name = "keelblock"

    def ready(self) -> None:
        # Celery's usual place, the package's __init__, would slow the start of `keelblock check`.
        import_module("keelblock.celery")
