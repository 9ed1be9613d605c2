from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import set_language

from frontend.views import account, members

urlpatterns = [
    path("profile/", account.profile, name="profile"),
    path("tokens/", account.tokens, name="tokens"),
    path("tokens/<uuid:id>/revoke/", account.revoke_token, name="revoke-token"),
    path("password/", account.ChangePassword.as_view(), name="password"),
    path("password/forgotten/", account.forgotten_password, name="forgotten-password"),
    path("password/reset/<slug:uidb64>/<slug:token>/", account.ResetPassword.as_view(), name="reset-password"),
    path("members/", members.members, name="members"),
    path("members/<int:id>/", members.change_member, name="change-member"),
    path("invitations/<uuid:id>/cancel/", members.cancel_invitation, name="cancel-invitation"),
    path("join/<slug:secret>/", members.join, name="join"),
    path("sign-in/", account.SignIn.as_view(), name="sign-in"),
    path("sign-out/", auth.LogoutView.as_view(), name="sign-out"),
    path("language/", login_not_required(set_language), name="language"),
]
