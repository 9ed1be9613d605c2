from django.urls import path

from frontend.views import assessments, editions

urlpatterns = [
    path("", assessments.index, name="assessments"),
    path("assessments/<uuid:id>/", assessments.detail, name="assessment"),
    path("assessments/<uuid:id>/progress/", assessments.progress, name="progress"),
    path("assessments/<uuid:id>/again/", assessments.again, name="assess-again"),
    path("assessments/<uuid:id>/compare/", editions.start, name="compare"),
    path("assessments/<uuid:id>/compare/<uuid:other_id>/", editions.comparison, name="comparison"),
    path("assessments/<uuid:id>/working/<int:step>", assessments.working, name="working"),
    path("assessments/<uuid:id>/plan.json", assessments.plan_file, name="plan-file"),
    path("assessments/<uuid:id>/hull", assessments.hull_file, name="hull-file"),
    path("assessments/<uuid:id>/result.json", assessments.result_file, name="result-file"),
    path("assessments/<uuid:id>/drawings.<slug:language>.dxf", assessments.drawings_file, name="drawings"),
    path("assessments/<uuid:id>/<slug:book>.<slug:language>.pdf", assessments.book_file, name="book"),
]
