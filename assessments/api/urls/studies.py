from django.urls import path

from assessments.api import studies

urlpatterns = [
    path("plans/<uuid:id>/proposals/", studies.PlanProposals.as_view(), name="proposals"),
    path("plans/<uuid:id>/sensitivities/", studies.PlanSensitivities.as_view(), name="sensitivities"),
    path("vessels/<uuid:id>/envelopes/", studies.VesselEnvelopes.as_view(), name="envelopes"),
    path("fleet-searches/", studies.FleetSearches.as_view(), name="fleet-searches"),
    path("studies/", studies.StudyList.as_view(), name="studies"),
    path("studies/<uuid:id>/", studies.StudyDetail.as_view(), name="study"),
    path("studies/<uuid:id>/answer/", studies.StudyAnswer.as_view(), name="study-answer"),
    path("studies/<uuid:id>/cancel/", studies.StudyCancellation.as_view(), name="cancel-study"),
    path("studies/<uuid:id>/accept/", studies.ProposalAcceptance.as_view(), name="accept-proposal"),
    path("studies/<uuid:id>/materials/", studies.ProposalMaterials.as_view(), name="proposal-materials"),
]
