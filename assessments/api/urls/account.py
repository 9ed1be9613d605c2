from django.urls import path

from assessments.api import account, members

urlpatterns = [
    path("me/", account.Caller.as_view(), name="me"),
    path("tokens/", account.TokenList.as_view(), name="tokens"),
    path("tokens/<uuid:id>/", account.TokenDetail.as_view(), name="token"),
    path("notices/", account.NoticeList.as_view(), name="notices"),
    path("notices/read/", account.NoticesRead.as_view(), name="notices-read"),
    path("members/", members.MemberList.as_view(), name="members"),
    path("members/<int:id>/", members.MemberDetail.as_view(), name="member"),
    path("members/<int:id>/password-link/", members.PasswordLink.as_view(), name="password-link"),
    path("invitations/", members.InvitationList.as_view(), name="invitations"),
    path("invitations/<uuid:id>/", members.InvitationDetail.as_view(), name="invitation"),
]
