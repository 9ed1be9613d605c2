from django.urls import path

from frontend.views import notices, review, review_acts

urlpatterns = [
    path("assessments/<uuid:id>/submit/", review_acts.submit, name="submit"),
    path("submissions/", review.index, name="submissions"),
    path("submissions/<uuid:id>/", review.detail, name="submission"),
    path("submissions/<uuid:id>/checks/", review.checks, name="submitted-checks"),
    path("submissions/<uuid:id>/inputs/", review.inputs, name="submitted-inputs"),
    path("submissions/<uuid:id>/changes/", review.changes, name="changes"),
    path("submissions/<uuid:id>/history/", review.history, name="history"),
    path("submissions/<uuid:id>/attachments/<int:index>", review.attachment, name="submitted-attachment"),
    path("submissions/<uuid:id>/comments/", review_acts.comments, name="comments"),
    path("submissions/<uuid:id>/discussion/", review_acts.discussion, name="discussion"),
    path("submissions/<uuid:id>/start/", review_acts.start, name="start-review"),
    path("submissions/<uuid:id>/accept/", review_acts.accept, name="accept"),
    path("submissions/<uuid:id>/acknowledge/", review_acts.acknowledge, name="acknowledge"),
    path("submissions/<uuid:id>/retract/", review_acts.retract, name="retract"),
    path("submissions/<uuid:id>/decide/", review_acts.decide, name="decide"),
    path("notices/", notices.notices, name="notices"),
]
