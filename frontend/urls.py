from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import set_language

from frontend.views import account, assessments, plans

urlpatterns = [
    path("", assessments.index, name="assessments"),
    path("assessments/<uuid:id>/", assessments.detail, name="assessment"),
    path("assessments/<uuid:id>/progress/", assessments.progress, name="progress"),
    path("assessments/<uuid:id>/again/", assessments.again, name="assess-again"),
    path("assessments/<uuid:id>/working/<int:step>", assessments.working, name="working"),
    path("assessments/<uuid:id>/plan.json", assessments.plan_file, name="plan-file"),
    path("assessments/<uuid:id>/hull", assessments.hull_file, name="hull-file"),
    path("assessments/<uuid:id>/result.json", assessments.result_file, name="result-file"),
    path("assessments/<uuid:id>/book.zh.pdf", assessments.book_file, {"language": "zh"}, name="book-zh"),
    path("assessments/<uuid:id>/book.en.pdf", assessments.book_file, {"language": "en"}, name="book-en"),
    path("plans/new/", plans.new, name="new-plan"),
    path("plans/<uuid:id>/revise/", plans.revise, name="revise-plan"),
    path("tokens/", account.tokens, name="tokens"),
    path("tokens/<uuid:id>/revoke/", account.revoke_token, name="revoke-token"),
    path("password/", account.ChangePassword.as_view(), name="password"),
    path("sign-in/", auth.LoginView.as_view(template_name="frontend/sign_in.html"), name="sign-in"),
    path("sign-out/", auth.LogoutView.as_view(), name="sign-out"),
    path("language/", login_not_required(set_language), name="language"),
]
