from django.urls import path

from assessments.api import comparing, review

urlpatterns = [
    path("reviewing-organisations/", review.ReviewingOrganisationList.as_view(), name="reviewing-organisations"),
    path("submissions/", review.SubmissionList.as_view(), name="submissions"),
    path("submissions/<uuid:id>/", review.SubmissionDetail.as_view(), name="submission"),
    path("submissions/<uuid:id>/decision/", review.Decision.as_view(), name="decision"),
    path("submissions/<uuid:id>/acceptances/", review.AcceptanceList.as_view(), name="acceptances"),
    path(
        "submissions/<uuid:id>/acceptances/<uuid:acceptance_id>/", review.AcceptanceDetail.as_view(), name="acceptance"
    ),
    path("submissions/<uuid:id>/comments/", review.CommentList.as_view(), name="comments"),
    path("submissions/<uuid:id>/history/", review.History.as_view(), name="history"),
    path("submissions/<uuid:id>/attachments/<int:index>/", review.SubmittedAttachment.as_view(), name="attachment"),
    path("submissions/<uuid:id>/start/", review.Start.as_view(), name="start"),
    path("submissions/<uuid:id>/changes/", comparing.Changes.as_view(), name="changes"),
]
