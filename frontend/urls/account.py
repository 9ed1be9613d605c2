from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import set_language

from frontend.views import account

urlpatterns = [
    path("tokens/", account.tokens, name="tokens"),
    path("tokens/<uuid:id>/revoke/", account.revoke_token, name="revoke-token"),
    path("password/", account.ChangePassword.as_view(), name="password"),
    path("sign-in/", auth.LoginView.as_view(template_name="frontend/sign_in.html"), name="sign-in"),
    path("sign-out/", auth.LogoutView.as_view(), name="sign-out"),
    path("language/", login_not_required(set_language), name="language"),
]
