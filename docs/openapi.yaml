openapi: 3.1.0
info:
  title: Keelblock
  version: '1'
  description: Checks heavy-cargo transport plans against China Classification Society
    rules.
paths:
  /api/v1/assessments/:
    get:
      operationId: assessments_list
      description: The organisation's assessments, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: plan
        schema:
          type: string
          format: uuid
      - in: query
        name: reference
        schema:
          type: string
        description: Exactly as it was given.
      - in: query
        name: search
        schema:
          type: string
        description: Words of the title or of the vessel's name.
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 0484651cb155dd85
          enum:
          - error
          - finished
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Calculating
          * `finished` - Finished
          * `error` - No result
      - in: query
        name: verdict
        schema:
          type: string
          x-spec-enum-id: b5aed2fe37b0d438
          enum:
          - fail
          - incomplete
          - pass
        description: |-
          * `pass` - Pass
          * `fail` - Fail
          * `incomplete` - Incomplete
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: assessments_create
      description: Store a whole plan and assess it. Poll the address in `Location`
        for status and progress.
      parameters:
      - in: query
        name: reference
        schema:
          type: string
          maxLength: 200
        description: Your own name for it, such as an order number. Lists filter by
          it, and webhooks carry it.
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/assessments/{id}/:
    get:
      operationId: assessments_retrieve
      description: Status and progress. A plan that fails its checks is `finished`,
        with the verdict `fail`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/again/:
    post:
      operationId: assessments_again_create
      description: Assess the same revision again, as after an error or an upgrade
        of Keelblock.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - assessments
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/assessments/{id}/bdf/:
    get:
      operationId: assessments_bdf_retrieve
      description: The finite-element model and its loads for Nastran, or 404 if the
        assessment has none.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: model
        schema:
          type: string
        description: The name of one of several models. By default, the first.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/cancel/:
    post:
      operationId: assessments_cancel_create
      description: 'Stop an assessment that is queued or running: its status becomes
        `error`. 409 if it has finished.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - assessments
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/assessments/{id}/comparison/{other_id}/:
    get:
      operationId: assessments_comparison_retrieve
      description: The inputs, checks and quantities that differ, or 409 unless both
        assessments are finished.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: other_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  first:
                    type: string
                    format: uuid
                  second:
                    type: string
                    format: uuid
                  inputs:
                    type: array
                    items:
                      type: object
                      properties:
                        field:
                          type: string
                        before:
                          description: Absent if the field is.
                        after:
                          description: Absent if the field is.
                      required:
                      - field
                  checks:
                    type: array
                    items:
                      $ref: '#/components/schemas/CheckPair'
                  quantities:
                    type: array
                    items:
                      $ref: '#/components/schemas/QuantityPair'
                required:
                - first
                - second
                - inputs
                - checks
                - quantities
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/docx/:
    get:
      operationId: assessments_docx_retrieve
      description: A book or the operation plan for Word, never sealed, or 409 if
        the assessment is not finished.
      parameters:
      - in: query
        name: book
        schema:
          type: string
          enum:
          - curve
          - direct
          - dock
          - dock_direct
          - lashing
          - manual
          - operation
          - scantlings
          - securing
          - securing_manual
          - stability
          - strength
        description: By default, the first that the plan has.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/dxf/:
    get:
      operationId: assessments_dxf_retrieve
      description: The stowage, support and lashing drawings for AutoCAD, or 404 if
        there is nothing to draw.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            image/vnd.dxf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/editions/:
    get:
      operationId: assessments_editions_retrieve
      description: The other editions of its rules that the plan could be assessed
        under.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  type: string
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: assessments_editions_create
      description: Assess it under another edition, as a plan of its own. Asking again
        gives the same assessment.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Edition'
        required: true
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/assessments/{id}/hull/:
    get:
      operationId: assessments_hull_retrieve
      description: The hull file that the frozen plan names, or 404 if it names none.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/pdf/:
    get:
      operationId: assessments_pdf_retrieve
      description: A calculation book, or 409 if the assessment is not finished. The
        first request takes some seconds.
      parameters:
      - in: query
        name: book
        schema:
          type: string
          enum:
          - curve
          - direct
          - dock
          - dock_direct
          - lashing
          - manual
          - operation
          - scantlings
          - securing
          - securing_manual
          - stability
          - strength
        description: By default, the first that the plan has.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/plan/:
    get:
      operationId: assessments_plan_retrieve
      description: The frozen plan file, whose hash is `revision_sha256`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/result/:
    get:
      operationId: assessments_result_retrieve
      description: The result file, or 409 if the assessment is not finished.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/vtu/:
    get:
      operationId: assessments_vtu_retrieve
      description: The finite-element model and its results for ParaView, or 404 if
        the assessment has none.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: model
        schema:
          type: string
        description: The name of one of several models. By default, the first.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/assessments/{id}/xlsx/:
    get:
      operationId: assessments_xlsx_retrieve
      description: The result for Excel, or 409 if the assessment is not finished.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - assessments
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/attached-files/:
    get:
      operationId: attached_files_list
      description: The organisation's attached files, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - attached-files
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachedFileList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: attached_files_create
      description: Store the body as a file to attach. A plan then names it in `attachments`
        by `file` and `sha256`.
      parameters:
      - in: query
        name: name
        schema:
          type: string
        description: The file's name, such as `lines.pdf`.
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - attached-files
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AttachedFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/attached-files/{sha256}/:
    get:
      operationId: attached_files_retrieve
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: sha256
        schema:
          type: string
          pattern: ^[0-9a-f]{64}$
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - attached-files
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/examples/:
    get:
      operationId: examples_list
      description: The names of the example plans.
      tags:
      - examples
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  type: string
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/examples/{name}/:
    get:
      operationId: examples_retrieve
      description: A plan file to start from. Post it to `plans/`.
      parameters:
      - in: path
        name: name
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - examples
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/fleet-searches/:
    post:
      operationId: fleet_searches_create
      description: Ask which vessels of the fleet can take this cargo.
      tags:
      - fleet-searches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Consignment'
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/hull-files/:
    get:
      operationId: hull_files_list
      description: The organisation's hull files, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - hull-files
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHullFileList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: hull_files_create
      description: Store the body as a hull file. A plan then names it by `file` and
        `sha256`, and is checked against it.
      parameters:
      - in: query
        name: name
        schema:
          type: string
        description: The file's name, such as `hull.stl`.
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - hull-files
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HullFile'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/hull-files/{sha256}/:
    get:
      operationId: hull_files_retrieve
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: sha256
        schema:
          type: string
          pattern: ^[0-9a-f]{64}$
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - hull-files
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/invitations/:
    get:
      operationId: invitations_list
      description: The invitations that can still be used, newest first.
      parameters:
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - invitations
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: invitations_create
      description: Invite a colleague.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Inviting'
        required: true
      security:
      - token:
        - administer
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationWithLink'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/invitations/{id}/:
    get:
      operationId: invitations_retrieve
      description: An invitation. Deleting it makes its link useless.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - invitations
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    delete:
      operationId: invitations_destroy
      description: An invitation. Deleting it makes its link useless.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - invitations
      security:
      - token:
        - administer
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/libraries/:
    get:
      operationId: libraries_retrieve
      description: The organisation's cargo and lashing gear, to copy into plans.
      tags:
      - libraries
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryContent'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
    put:
      operationId: libraries_update
      description: Replace both lists. No plan changes.
      tags:
      - libraries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LibraryContent'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryContent'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
  /api/v1/me/:
    get:
      operationId: me_retrieve
      description: The user, the organisation and the token that is calling.
      tags:
      - me
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Caller'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/members/:
    get:
      operationId: members_list
      description: The organisation's users, by user name.
      parameters:
      - in: query
        name: is_active
        schema:
          type: boolean
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: 3ca0503cca11d688
          title: User role
          enum:
          - administrator
          - designer
          - reviewer
        description: |-
          * `designer` - Designer
          * `reviewer` - Reviewer
          * `administrator` - Administrator
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - members
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/members/{id}/:
    get:
      operationId: members_retrieve
      description: One user.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - members
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: members_update
      description: Change another user's role, or disable or enable the user.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - members
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Standing'
        required: true
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/members/{id}/password-link/:
    post:
      operationId: members_password_link_create
      description: A link with which another user chooses a new password, within a
        day.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - members
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Link'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/notices/:
    get:
      operationId: notices_list
      description: What has happened to the submissions that concern you, newest first.
      parameters:
      - in: query
        name: is_read
        schema:
          type: boolean
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - notices
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/notices/read/:
    post:
      operationId: notices_read_create
      description: Mark all your notices as read.
      tags:
      - notices
      security:
      - token:
        - submit
      - token:
        - review
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/papers/{id}/pdf/:
    get:
      operationId: papers_pdf_retrieve
      description: The signed PDF, or 409 if it has not been issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - papers
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/plans/:
    get:
      operationId: plans_list
      description: The organisation's plans, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: reference
        schema:
          type: string
        description: Exactly as it was given.
      - in: query
        name: search
        schema:
          type: string
        description: Words of the title or of the vessel's name.
      - in: query
        name: updated_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: updated_before
        schema:
          type: string
          format: date-time
      - in: query
        name: vessel
        schema:
          type: string
          format: uuid
        description: A vessel of the fleet.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanSummaryList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: plans_create
      description: Store a whole plan without assessing it. Its vessel does not join
        the fleet.
      parameters:
      - in: query
        name: reference
        schema:
          type: string
          maxLength: 200
        description: Your own name for it, such as an order number. Lists filter by
          it, and webhooks carry it.
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/:
    get:
      operationId: plans_retrieve
      description: The plan as it stands now.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: plans_update
      description: Replace the whole plan. Its revisions and the fleet stay as they
        are.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: reference
        schema:
          type: string
          maxLength: 200
        description: Your own name for it, such as an order number. Lists filter by
          it, and webhooks carry it.
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: plans_destroy
      description: Delete a plan that has never been assessed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/assessments/:
    post:
      operationId: plans_assessments_create
      description: Freeze the plan as a revision and assess it. Poll the address in
        `Location` for status and progress.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: reference
        schema:
          type: string
          maxLength: 200
        description: Your own name for it, such as an order number. Lists filter by
          it, and webhooks carry it.
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/cargo/:
    get:
      operationId: plans_cargo_list
      description: The items, in the plan's order.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: plans_cargo_create
      description: Add an item at the end.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Cargo'
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/cargo/{part_id}/:
    get:
      operationId: plans_cargo_retrieve
      description: One item.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: plans_cargo_update
      description: Replace the item, with everything in it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Cargo'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: plans_cargo_destroy
      description: Remove the item, unless another part of the plan names it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/cargo/{part_id}/lashings/:
    get:
      operationId: plans_cargo_lashings_retrieve
      description: What is given, or 404 if nothing is.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Lashing'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: plans_cargo_lashings_update
      description: Replace it as a whole.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/Lashing'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Lashing'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: plans_cargo_lashings_destroy
      description: Mark it as not designed yet.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/cargo/{part_id}/support/:
    get:
      operationId: plans_cargo_support_retrieve
      description: What is given, or 404 if nothing is.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Support'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: plans_cargo_support_update
      description: Replace it as a whole.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Support'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Support'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: plans_cargo_support_destroy
      description: Mark it as not designed yet.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/conditions/:
    get:
      operationId: plans_conditions_list
      description: The items, in the plan's order.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: plans_conditions_create
      description: Add an item at the end.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Condition'
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/conditions/{part_id}/:
    get:
      operationId: plans_conditions_retrieve
      description: One item.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: plans_conditions_update
      description: Replace the item, with everything in it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Condition'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: plans_conditions_destroy
      description: Remove the item, unless another part of the plan names it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: part_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/copy/:
    post:
      operationId: plans_copy_create
      description: Make a new plan with the same content and no revisions.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: reference
        schema:
          type: string
          maxLength: 200
        description: Your own name for it, such as an order number. Lists filter by
          it, and webhooks carry it.
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/proposals/:
    post:
      operationId: plans_proposals_create
      description: Ask the design assistant for a plan that passes. The body overrides
        the plan's `design`, and may be `{}`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignOptions'
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/sensitivities/:
    post:
      operationId: plans_sensitivities_create
      description: Ask which checks could turn if the cargo's mass and centre are
        out by this much.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Uncertainty'
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/tables/:
    post:
      operationId: plans_tables_create
      description: Put the table in the body into the plan, unless its preview has
        faults.
      parameters:
      - in: query
        name: columns
        schema:
          pattern: ^[A-Z]{1,3}:[a-z0-9_]+(,[A-Z]{1,3}:[a-z0-9_]+)*$
          type: string
        description: Meanings in place of those of the headings, such as `B:mass_t,F:unused`.
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal sign.
      - in: query
        name: existing
        schema:
          enum:
          - replace
          - keep
          type: string
        description: Whether a list's present rows stay.
      - in: query
        name: field
        schema:
          type: string
        description: Where the table goes, such as `vessel.lightship`.
        required: true
      - in: query
        name: force_unit
        schema:
          enum:
          - kN
          - N
          - tf
          type: string
        description: Of forces that have no unit.
      - in: query
        name: frame_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The frame spacing, if the plan has none.
      - in: query
        name: gravity
        schema:
          const: convert
          type: string
        description: Convert between force and mass, by 9.81 m/s².
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
        description: What to do with hidden rows.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: length_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The vessel's length, if the plan has none.
      - in: query
        name: length_unit
        schema:
          enum:
          - m
          - cm
          - mm
          - ft
          - in
          type: string
        description: Of lengths that have no unit.
      - in: query
        name: mass_unit
        schema:
          enum:
          - t
          - kg
          type: string
        description: Of masses that have no unit.
      - in: query
        name: off_centre
        schema:
          enum:
          - split
          - spread
          type: string
        description: For a weight whose centre is not the middle of its extent.
      - in: query
        name: sheet
        schema:
          type: string
        description: The sheet that holds the table.
      - in: query
        name: station_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The spacing of numbered stations.
      - in: query
        name: sum_row
        schema:
          enum:
          - item
          - total
          type: string
        description: What the rows are that look like sums.
      - in: query
        name: totals
        schema:
          const: ignore
          type: string
        description: Leave out totals even if they disagree.
      - in: query
        name: water_density_t_m3
        schema:
          maximum: 1.3
          minimum: 0.9
          type: number
        description: For displacements that are given as masses.
      - in: query
        name: x_from
        schema:
          enum:
          - aft_perpendicular
          - midships
          - midships_aft
          - frames
          - stations
          type: string
        description: Where x is measured from. `midships_aft` is positive aft.
      - in: query
        name: y_to
        schema:
          enum:
          - port
          - starboard
          type: string
        description: The side on which y is positive.
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePreview'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/tables/preview/:
    post:
      operationId: plans_tables_preview_create
      description: Say what is understood of the table in the body, and what is left
        open. Nothing is stored.
      parameters:
      - in: query
        name: columns
        schema:
          pattern: ^[A-Z]{1,3}:[a-z0-9_]+(,[A-Z]{1,3}:[a-z0-9_]+)*$
          type: string
        description: Meanings in place of those of the headings, such as `B:mass_t,F:unused`.
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal sign.
      - in: query
        name: existing
        schema:
          enum:
          - replace
          - keep
          type: string
        description: Whether a list's present rows stay.
      - in: query
        name: field
        schema:
          type: string
        description: Where the table goes, such as `vessel.lightship`.
        required: true
      - in: query
        name: force_unit
        schema:
          enum:
          - kN
          - N
          - tf
          type: string
        description: Of forces that have no unit.
      - in: query
        name: frame_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The frame spacing, if the plan has none.
      - in: query
        name: gravity
        schema:
          const: convert
          type: string
        description: Convert between force and mass, by 9.81 m/s².
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
        description: What to do with hidden rows.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: length_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The vessel's length, if the plan has none.
      - in: query
        name: length_unit
        schema:
          enum:
          - m
          - cm
          - mm
          - ft
          - in
          type: string
        description: Of lengths that have no unit.
      - in: query
        name: mass_unit
        schema:
          enum:
          - t
          - kg
          type: string
        description: Of masses that have no unit.
      - in: query
        name: off_centre
        schema:
          enum:
          - split
          - spread
          type: string
        description: For a weight whose centre is not the middle of its extent.
      - in: query
        name: sheet
        schema:
          type: string
        description: The sheet that holds the table.
      - in: query
        name: station_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The spacing of numbered stations.
      - in: query
        name: sum_row
        schema:
          enum:
          - item
          - total
          type: string
        description: What the rows are that look like sums.
      - in: query
        name: totals
        schema:
          const: ignore
          type: string
        description: Leave out totals even if they disagree.
      - in: query
        name: water_density_t_m3
        schema:
          maximum: 1.3
          minimum: 0.9
          type: number
        description: For displacements that are given as masses.
      - in: query
        name: x_from
        schema:
          enum:
          - aft_perpendicular
          - midships
          - midships_aft
          - frames
          - stations
          type: string
        description: Where x is measured from. `midships_aft` is positive aft.
      - in: query
        name: y_to
        schema:
          enum:
          - port
          - starboard
          type: string
        description: The side on which y is positive.
      tags:
      - plans
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePreview'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/plans/{id}/workbook/:
    get:
      operationId: plans_workbook_retrieve
      description: The plan as it stands now, as a workbook. Every route that takes
        a whole plan takes one back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/preview/:
    post:
      operationId: preview_create
      description: |-
        The checks as the editor previews them, most urgent first. Nothing is stored, and there is no verdict.

        Shell models are left out, so their checks need input.
      parameters:
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      tags:
      - preview
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  checks:
                    type: array
                    items:
                      $ref: '#/components/schemas/Check'
                required:
                - checks
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/reviewing-organisations/:
    get:
      operationId: reviewing_organisations_list
      description: Those that your organisation can submit to.
      tags:
      - reviewing-organisations
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Organisation'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/seal/:
    get:
      operationId: seal_retrieve
      description: The certificate that papers are signed under.
      tags:
      - seal
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/seal/key/:
    put:
      operationId: seal_key_update
      description: Sign with another key from now on.
      tags:
      - seal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Key'
        required: true
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/seal/stamp/:
    put:
      operationId: seal_stamp_update
      description: Use the body, a PNG or JPEG picture, as the stamp.
      tags:
      - seal
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
    delete:
      operationId: seal_stamp_destroy
      description: Go back to the stamp that Keelblock draws.
      tags:
      - seal
      security:
      - token:
        - administer
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/studies/:
    get:
      operationId: studies_list
      description: The organisation's proposals, sensitivities, envelopes and searches
        of the fleet, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: plan
        schema:
          type: string
          format: uuid
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 0484651cb155dd85
          enum:
          - error
          - finished
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Calculating
          * `finished` - Finished
          * `error` - No result
      - in: query
        name: topic
        schema:
          type: string
          x-spec-enum-id: b99c35ef0be3bcbb
          enum:
          - envelope
          - fleet_search
          - proposal
          - sensitivity
        description: |-
          * `proposal` - Proposal
          * `envelope` - Envelope
          * `sensitivity` - Sensitivity
          * `fleet_search` - Fleet Search
      - in: query
        name: vessel
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - studies
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStudyList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/studies/{id}/:
    get:
      operationId: studies_retrieve
      description: Status and progress. Deleting a study discards it, and stops it
        if it is running.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - studies
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    delete:
      operationId: studies_destroy
      description: Status and progress. Deleting a study discards it, and stops it
        if it is running.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - studies
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/studies/{id}/accept/:
    post:
      operationId: studies_accept_create
      description: Put the proposal into its plan. 409 if the plan has been edited
        since the proposal was asked for.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalChoice'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/studies/{id}/answer/:
    get:
      operationId: studies_answer_retrieve
      description: The answer, in the form of the study's topic, or 409 if it is not
        finished.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - studies
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/Proposal'
                - $ref: '#/components/schemas/Sensitivity'
                - $ref: '#/components/schemas/Envelope'
                - $ref: '#/components/schemas/FleetSearch'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/studies/{id}/cancel/:
    post:
      operationId: studies_cancel_create
      description: 'Stop a study that is queued or running: its status becomes `error`.
        One that has ended stays as it is.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - studies
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/studies/{id}/materials/:
    get:
      operationId: studies_materials_retrieve
      description: A proposal's bill of materials and pumping schedules, for Excel.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - studies
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/:
    get:
      operationId: submissions_list
      description: What your organisation has submitted or been sent, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: plan
        schema:
          type: string
          format: uuid
      - in: query
        name: reference
        schema:
          type: string
        description: Exactly as it was given.
      - in: query
        name: search
        schema:
          type: string
        description: Words of the title, vessel or design office.
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 71731d8b508c5a7c
          enum:
          - approved
          - in_review
          - rejected
          - returned
          - revoked
          - submitted
          - superseded
          - withdrawn
        description: |-
          * `submitted` - Submitted
          * `in_review` - In review
          * `approved` - Approved
          * `rejected` - Rejected
          * `returned` - Returned for changes
          * `withdrawn` - Withdrawn
          * `superseded` - Superseded
          * `revoked` - Revoked
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: submissions_create
      description: Submit a finished assessment of a plan's latest revision.
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Submitting'
        required: true
      security:
      - token:
        - submit
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/submissions/{id}/:
    get:
      operationId: submissions_retrieve
      description: A submission, with what must be settled before it can be approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/acceptances/:
    post:
      operationId: submissions_acceptances_create
      description: Accept one check or one outside calculation, or acknowledge one
        advisory.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Accepting'
      security:
      - token:
        - review
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acceptance'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/submissions/{id}/acceptances/{acceptance_id}/:
    delete:
      operationId: submissions_acceptances_destroy
      description: Take an acceptance back before the decision. The history keeps
        it.
      parameters:
      - in: path
        name: acceptance_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      security:
      - token:
        - review
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/submissions/{id}/attachments/{index}/:
    get:
      operationId: submissions_attachments_retrieve
      description: The file of the frozen plan's `attachments[index]`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: index
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/changes/:
    get:
      operationId: submissions_changes_retrieve
      description: What differs from the last revision that the same organisation
        was sent, or null if this is the first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  changes:
                    oneOf:
                    - type: object
                      properties:
                        first:
                          type: string
                          format: uuid
                        second:
                          type: string
                          format: uuid
                        inputs:
                          type: array
                          items:
                            type: object
                            properties:
                              field:
                                type: string
                              before:
                                description: Absent if the field is.
                              after:
                                description: Absent if the field is.
                            required:
                            - field
                        checks:
                          type: array
                          items:
                            $ref: '#/components/schemas/CheckPair'
                        quantities:
                          type: array
                          items:
                            $ref: '#/components/schemas/QuantityPair'
                      required:
                      - first
                      - second
                      - inputs
                      - checks
                      - quantities
                    - type: 'null'
                required:
                - changes
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/comments/:
    get:
      operationId: submissions_comments_list
      description: Every comment and reply, oldest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Comment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: submissions_comments_create
      description: Comment on a check, on an input or on the whole, or reply.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Commenting'
        required: true
      security:
      - token:
        - submit
      - token:
        - review
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/submissions/{id}/decision/:
    post:
      operationId: submissions_decision_create
      description: A reviewer approves, returns, rejects or revokes. A designer withdraws.
        A second decision gets 409.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Decision'
        required: true
      security:
      - token:
        - review
      - token:
        - submit
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/submissions/{id}/history/:
    get:
      operationId: submissions_history_list
      description: Who did what, oldest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Event'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/package/:
    get:
      operationId: submissions_package_retrieve
      description: Every paper, with the plan, hull file, result and attachments,
        or 409 until all are issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/papers/:
    get:
      operationId: submissions_papers_list
      description: The papers of a submission that was approved. They are issued in
        the minute or so after the approval.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - submissions
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPaperList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/submissions/{id}/papers/again/:
    post:
      operationId: submissions_papers_again_create
      description: Try again to issue the papers whose status is `error`, under the
        same numbers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      security:
      - token:
        - submit
      - token:
        - review
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/submissions/{id}/start/:
    post:
      operationId: submissions_start_create
      description: Take the submission up. A reviewer's first act does so too.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - submissions
      security:
      - token:
        - review
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/templates/{kind}/:
    get:
      operationId: templates_retrieve
      description: A blank workbook for a kind of plan.
      parameters:
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - floating_dock
          - inland_heavy_cargo
          - semi_submersible_transport
        required: true
      - in: query
        name: lang
        schema:
          type: string
          enum:
          - en
          - zh
        description: By default, that of `Accept-Language`, or `en`.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - templates
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your tokens that have not been revoked, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - tokens
      security:
      - token:
        - tokens
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: tokens_create
      description: Make a token with no more scopes and no longer a life than the
        calling one. It is revoked with that.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewToken'
        required: true
      security:
      - token:
        - tokens
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenWithSecret'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: One of your tokens.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - tokens
      security:
      - token:
        - tokens
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    delete:
      operationId: tokens_destroy
      description: Revoke it, and every token that it made.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - tokens
      security:
      - token:
        - tokens
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/verify/{token}/:
    get:
      operationId: verify_retrieve
      description: Whether a paper is genuine and still valid. `token` is the last
        part of the address in its QR code.
      parameters:
      - in: query
        name: h
        schema:
          type: string
        description: The revision's SHA-256, as the QR code has it.
      - in: query
        name: n
        schema:
          type: string
        description: The paper's number, as the QR code has it.
      - in: query
        name: sha256
        schema:
          type: string
        description: That of the PDF that you hold.
      - in: path
        name: token
        schema:
          type: string
          pattern: ^[0-9A-Za-z]{1,64}$
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - verify
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verification'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/vessels/:
    get:
      operationId: vessels_list
      description: The fleet, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: search
        schema:
          type: string
        description: Words of its name.
      - in: query
        name: updated_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: updated_before
        schema:
          type: string
          format: date-time
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - vessels
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFleetVesselList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: vessels_create
      description: Add a vessel to the fleet.
      tags:
      - vessels
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Vessel'
      security:
      - token:
        - design
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/vessels/{id}/:
    get:
      operationId: vessels_retrieve
      description: A vessel of the fleet. Plans keep the versions that they pin, even
        if it is deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - vessels
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: vessels_update
      description: Add a version of the vessel. No plan changes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - vessels
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Vessel'
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: vessels_destroy
      description: A vessel of the fleet. Plans keep the versions that they pin, even
        if it is deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - vessels
      security:
      - token:
        - design
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/vessels/{id}/envelopes/:
    post:
      operationId: vessels_envelopes_create
      description: Ask which cargoes the vessel's current version can take. The body
        may be `{}`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - vessels
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnvelopeTerms'
      security:
      - token:
        - design
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Study'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/vessels/{id}/tables/:
    post:
      operationId: vessels_tables_create
      description: Add a version of the vessel that has the table in the body, unless
        its preview has faults.
      parameters:
      - in: query
        name: columns
        schema:
          pattern: ^[A-Z]{1,3}:[a-z0-9_]+(,[A-Z]{1,3}:[a-z0-9_]+)*$
          type: string
        description: Meanings in place of those of the headings, such as `B:mass_t,F:unused`.
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal sign.
      - in: query
        name: existing
        schema:
          enum:
          - replace
          - keep
          type: string
        description: Whether a list's present rows stay.
      - in: query
        name: field
        schema:
          type: string
        description: Where the table goes, such as `vessel.lightship`.
        required: true
      - in: query
        name: force_unit
        schema:
          enum:
          - kN
          - N
          - tf
          type: string
        description: Of forces that have no unit.
      - in: query
        name: frame_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The frame spacing, if the plan has none.
      - in: query
        name: gravity
        schema:
          const: convert
          type: string
        description: Convert between force and mass, by 9.81 m/s².
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
        description: What to do with hidden rows.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: length_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The vessel's length, if the plan has none.
      - in: query
        name: length_unit
        schema:
          enum:
          - m
          - cm
          - mm
          - ft
          - in
          type: string
        description: Of lengths that have no unit.
      - in: query
        name: mass_unit
        schema:
          enum:
          - t
          - kg
          type: string
        description: Of masses that have no unit.
      - in: query
        name: off_centre
        schema:
          enum:
          - split
          - spread
          type: string
        description: For a weight whose centre is not the middle of its extent.
      - in: query
        name: sheet
        schema:
          type: string
        description: The sheet that holds the table.
      - in: query
        name: station_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The spacing of numbered stations.
      - in: query
        name: sum_row
        schema:
          enum:
          - item
          - total
          type: string
        description: What the rows are that look like sums.
      - in: query
        name: totals
        schema:
          const: ignore
          type: string
        description: Leave out totals even if they disagree.
      - in: query
        name: water_density_t_m3
        schema:
          maximum: 1.3
          minimum: 0.9
          type: number
        description: For displacements that are given as masses.
      - in: query
        name: x_from
        schema:
          enum:
          - aft_perpendicular
          - midships
          - midships_aft
          - frames
          - stations
          type: string
        description: Where x is measured from. `midships_aft` is positive aft.
      - in: query
        name: y_to
        schema:
          enum:
          - port
          - starboard
          type: string
        description: The side on which y is positive.
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - vessels
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePreview'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/vessels/{id}/tables/preview/:
    post:
      operationId: vessels_tables_preview_create
      description: Say what is understood of the table in the body, and what is left
        open. Nothing is stored.
      parameters:
      - in: query
        name: columns
        schema:
          pattern: ^[A-Z]{1,3}:[a-z0-9_]+(,[A-Z]{1,3}:[a-z0-9_]+)*$
          type: string
        description: Meanings in place of those of the headings, such as `B:mass_t,F:unused`.
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
        description: The decimal sign.
      - in: query
        name: existing
        schema:
          enum:
          - replace
          - keep
          type: string
        description: Whether a list's present rows stay.
      - in: query
        name: field
        schema:
          type: string
        description: Where the table goes, such as `vessel.lightship`.
        required: true
      - in: query
        name: force_unit
        schema:
          enum:
          - kN
          - N
          - tf
          type: string
        description: Of forces that have no unit.
      - in: query
        name: frame_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The frame spacing, if the plan has none.
      - in: query
        name: gravity
        schema:
          const: convert
          type: string
        description: Convert between force and mass, by 9.81 m/s².
      - in: query
        name: hidden_rows
        schema:
          enum:
          - read
          - skip
          type: string
        description: What to do with hidden rows.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: length_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The vessel's length, if the plan has none.
      - in: query
        name: length_unit
        schema:
          enum:
          - m
          - cm
          - mm
          - ft
          - in
          type: string
        description: Of lengths that have no unit.
      - in: query
        name: mass_unit
        schema:
          enum:
          - t
          - kg
          type: string
        description: Of masses that have no unit.
      - in: query
        name: off_centre
        schema:
          enum:
          - split
          - spread
          type: string
        description: For a weight whose centre is not the middle of its extent.
      - in: query
        name: sheet
        schema:
          type: string
        description: The sheet that holds the table.
      - in: query
        name: station_spacing_m
        schema:
          maximum: 1000
          minimum: 0.1
          type: number
        description: The spacing of numbered stations.
      - in: query
        name: sum_row
        schema:
          enum:
          - item
          - total
          type: string
        description: What the rows are that look like sums.
      - in: query
        name: totals
        schema:
          const: ignore
          type: string
        description: Leave out totals even if they disagree.
      - in: query
        name: water_density_t_m3
        schema:
          maximum: 1.3
          minimum: 0.9
          type: number
        description: For displacements that are given as masses.
      - in: query
        name: x_from
        schema:
          enum:
          - aft_perpendicular
          - midships
          - midships_aft
          - frames
          - stations
          type: string
        description: Where x is measured from. `midships_aft` is positive aft.
      - in: query
        name: y_to
        schema:
          enum:
          - port
          - starboard
          type: string
        description: The side on which y is positive.
      tags:
      - vessels
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token:
        - design
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePreview'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/vessels/{id}/versions/:
    get:
      operationId: vessels_versions_list
      description: Every version of a vessel, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - vessels
      security:
      - token:
        - read
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVesselVersionList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/webhook-hosts/:
    get:
      operationId: webhook_hosts_retrieve
      description: The hosts that the operator allows webhooks to go to.
      tags:
      - webhook-hosts
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  type: string
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: The organisation's webhooks, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: updated_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: updated_before
        schema:
          type: string
          format: date-time
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    post:
      operationId: webhooks_create
      description: Add a webhook. The answer holds its secret.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookSettings'
        required: true
      security:
      - token:
        - administer
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookWithSecret'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: A webhook. Deleting it also deletes its deliveries.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
    put:
      operationId: webhooks_update
      description: Change or pause it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookSettings'
        required: true
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
    delete:
      operationId: webhooks_destroy
      description: A webhook. Deleting it also deletes its deliveries.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '204':
          description: No response body
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/webhooks/{id}/deliveries/:
    get:
      operationId: webhooks_deliveries_list
      description: The webhook's deliveries, newest first.
      parameters:
      - in: query
        name: created_after
        schema:
          type: string
          format: date-time
        description: A time, such as `2026-03-01T08:00:00Z`.
      - in: query
        name: created_before
        schema:
          type: string
          format: date-time
      - in: query
        name: event
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page
        in: query
        schema:
          type: integer
          minimum: 1
          default: 1
      - name: page_size
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 200
          default: 50
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 03bacad45c139012
          enum:
          - delivered
          - failed
          - pending
        description: |-
          * `pending` - Waiting to be sent
          * `delivered` - Delivered
          * `failed` - Not delivered
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeliveryList'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/webhooks/{id}/deliveries/{delivery_id}/:
    get:
      operationId: webhooks_deliveries_retrieve
      description: One delivery, with its attempts.
      parameters:
      - in: path
        name: delivery_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
        '304':
          description: Nothing has changed.
  /api/v1/webhooks/{id}/deliveries/{delivery_id}/again/:
    post:
      operationId: webhooks_deliveries_again_create
      description: Send the same message again, as a new delivery.
      parameters:
      - in: path
        name: delivery_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/webhooks/{id}/ping/:
    post:
      operationId: webhooks_ping_create
      description: Send it an event of the type `ping`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
  /api/v1/webhooks/{id}/secret/:
    post:
      operationId: webhooks_secret_create
      description: Give it a new secret, which signs every attempt from now on.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      security:
      - token:
        - administer
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookWithSecret'
          description: ''
        4XX:
          $ref: '#/components/responses/Error'
        '503':
          $ref: '#/components/responses/Error'
components:
  schemas:
    Acceptance:
      type: object
      properties:
        id:
          type: string
          format: uuid
        grounds:
          type: string
        reviewer:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - grounds
      - id
      - reviewer
    Accepting:
      type: object
      properties:
        check:
          type:
          - integer
          - 'null'
          description: An index into the result's `checks`.
        attachment:
          type:
          - string
          - 'null'
          description: Its name.
        grounds:
          type: string
          default: ''
    Anchor:
      additionalProperties: false
      description: One anchor with its own cable. Spek anchors count as `hall`.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        type:
          default: hall
          enum:
          - hall
          - high_holding
          - multi_fluke
          title: Type of anchor
          type: string
        mass_kg:
          anyOf:
          - maximum: 100000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Mass
        cable:
          anyOf:
          - enum:
            - CCSAM1
            - CCSAM2
            - studless
            - rope
            type: string
          - type: 'null'
          default: null
          title: Kind of cable
        cable_length_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Length of the cable
        cable_diameter_mm:
          anyOf:
          - maximum: 200
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Diameter of the cable
        rope_breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load of the rope
      required:
      - name
      title: Anchor
      type: object
    Angles:
      additionalProperties: false
      properties:
        volume_m3:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Displaced volume
          type: array
        flooding_deg:
          anyOf:
          - items:
              maximum: 90
              minimum: 0
              type: number
            maxItems: 500
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Flooding angle
        limiting_heel_deg:
          anyOf:
          - items:
              maximum: 90
              minimum: 0
              type: number
            maxItems: 500
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Limiting static heel
      required:
      - volume_m3
      title: Angles
      type: object
    Assessment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        plan:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
          description: What the caller gave as `?reference=`.
        revision:
          type: integer
        revision_sha256:
          type: string
        status:
          enum:
          - queued
          - running
          - finished
          - error
          type: string
          description: |-
            * `queued` - queued
            * `running` - running
            * `finished` - finished
            * `error` - error
          x-spec-enum-id: 29cca6962de3ba15
        progress:
          type: number
          format: double
          maximum: 1
          minimum: 0
        verdict:
          enum:
          - pass
          - fail
          - incomplete
          - null
          readOnly: true
          description: Null unless the status is `finished`.
        error:
          oneOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          readOnly: true
          description: Null unless the status is `error`.
        created_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - created_at
      - ended_at
      - error
      - id
      - plan
      - progress
      - reference
      - revision
      - revision_sha256
      - status
      - verdict
    AttachedFile:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        sha256:
          type: string
        size:
          type: integer
          description: In bytes.
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - name
      - sha256
      - size
    Attachment:
      additionalProperties: false
      description: A document for the reviewer. The calculation never reads it.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        contents:
          items:
            anyOf:
            - enum:
              - general_arrangement
              - lines_plan
              - construction_plan
              - cross_sections
              - hydrostatic_curves
              - bonjean_curves
              - securing_arrangement
              - pier_structure
              type: string
            - enum:
              - scantlings
              - direct_calculation
              - seating
              type: string
            - const: other
              type: string
          maxItems: 12
          minItems: 1
          title: What it holds
          type: array
        file:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: File
        sha256:
          anyOf:
          - pattern: ^[0-9a-fA-F]{64}$
            type: string
          - type: 'null'
          default: null
          title: SHA-256 of the file
      required:
      - name
      - contents
      title: Attachment
      type: object
    Attempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
        seconds:
          type: number
          format: double
        status:
          type:
          - integer
          - 'null'
          description: Of the answer, if one came.
        failure:
          type:
          - string
          - 'null'
          description: 'Null, or one of: not_allowed, unreachable, certificate, timeout,
            redirect, refused.'
      required:
      - at
      - failure
      - seconds
      - status
    BonjeanTable:
      additionalProperties: false
      description: Whole sections' areas, both sides, at each station (x) below each
        height (z).
      properties:
        x_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Station
          type: array
        z_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Height above the baseline
          type: array
        area_m2:
          items:
            items:
              maximum: 1000000000.0
              minimum: 0
              type: number
            type: array
          maxItems: 500
          minItems: 2
          title: Section area
          type: array
      required:
      - x_m
      - z_m
      - area_m2
      title: BonjeanTable
      type: object
    Booklet:
      additionalProperties: false
      properties:
        trim_m:
          default: 0.0
          maximum: 1000
          minimum: -1000
          title: Trim of the tables, by the bow
          type: number
        hydrostatics:
          anyOf:
          - $ref: '#/components/schemas/Hydrostatics'
          - type: 'null'
          default: null
          title: Hydrostatics
        cross_curves:
          anyOf:
          - $ref: '#/components/schemas/CrossCurves'
          - type: 'null'
          default: null
          title: Cross curves
        angles:
          anyOf:
          - $ref: '#/components/schemas/Angles'
          - type: 'null'
          default: null
          title: Flooding angle and limiting heel
        bonjean:
          anyOf:
          - $ref: '#/components/schemas/BonjeanTable'
          - type: 'null'
          default: null
          title: Bonjean curves
      title: Booklet
      type: object
    Bulkhead:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Thickness
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        stiffener:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile of the stiffeners
        stiffener_spacing_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Spacing of the stiffeners
        frames:
          anyOf:
          - items:
              maximum: 2000
              minimum: -200
              type: integer
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: On frames
        web:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile of the vertical webs
        webs_y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Positions of the vertical webs
        tank_sides:
          default: 2
          maximum: 2
          minimum: 0
          title: Sides of the bulkhead that face a tank
          type: integer
      required:
      - name
      title: Bulkhead
      type: object
    Caller:
      type: object
      properties:
        user:
          $ref: '#/components/schemas/Member'
        organisation:
          $ref: '#/components/schemas/Organisation'
        token:
          $ref: '#/components/schemas/Token'
      required:
      - organisation
      - token
      - user
    Cargo:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        mass_t:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000
            type: number
          - type: 'null'
          default: null
          title: Mass
        cog_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Centre of gravity
        side_area_m2:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: Side windage area
        end_area_m2:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: End windage area
        wind_centre_z_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the wind centre
        support:
          anyOf:
          - discriminator:
              mapping:
                custom: '#/components/schemas/CustomSupport'
                piers: '#/components/schemas/Piers'
                strip_base: '#/components/schemas/StripBase'
                wheels: '#/components/schemas/Wheels'
              propertyName: type
            oneOf:
            - $ref: '#/components/schemas/Piers'
            - $ref: '#/components/schemas/StripBase'
            - $ref: '#/components/schemas/CustomSupport'
            - $ref: '#/components/schemas/Wheels'
          - type: 'null'
          default: null
          title: Support
        lashings:
          anyOf:
          - items:
              $ref: '#/components/schemas/Lashing'
            type: array
          - type: 'null'
          default: null
          title: Lashings
        lugs:
          default: []
          items:
            $ref: '#/components/schemas/Lug'
          maxItems: 100
          title: Lugs
          type: array
        bearing_x_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Rows at which the cargo may bear
        bearing_y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Lines at which the cargo may bear
      required:
      - name
      title: Cargo
      type: object
    Change:
      properties:
        part:
          enum:
          - stowage
          - piers
          - lashings
          - ballast
          title: Part
          type: string
        subject:
          description: The cargo item, or for ballast the condition.
          title: Subject
          type: string
        description:
          $ref: '#/components/schemas/Text'
      required:
      - part
      - subject
      - description
      title: Change
      type: object
    Check:
      properties:
        id:
          title: Id
          type: string
        condition:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Condition
        subject:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Subject
        case:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Case
        clause:
          title: Clause
          type: string
        status:
          enum:
          - pass
          - fail
          - advisory
          - needs_input
          - not_applicable
          title: Status
          type: string
        title:
          $ref: '#/components/schemas/Text'
        message:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
        value:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Value
        relation:
          anyOf:
          - enum:
            - <=
            - '>='
            type: string
          - type: 'null'
          default: null
          title: Relation
        limit:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Limit
        unit:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Unit
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Demand over capacity: above 1 the limit is passed.'
          title: Utilisation
        missing:
          default: []
          description: The plan's fields that the check lacks.
          items:
            type: string
          title: Missing
          type: array
        attachment:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: The attached outside calculation that a reviewer may accept.
          title: Attachment
        value_step:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Value Step
        limit_step:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Limit Step
        readings:
          default: []
          items:
            type: string
          title: Readings
          type: array
      required:
      - id
      - clause
      - status
      - title
      title: Check
      type: object
    CheckPair:
      description: A side is None if that result has no such row.
      properties:
        first:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
        second:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
        differs:
          title: Differs
          type: boolean
      required:
      - first
      - second
      - differs
      title: CheckPair
      type: object
    Comment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        reply_to:
          type:
          - string
          - 'null'
          format: uuid
        check:
          type:
          - integer
          - 'null'
          description: An index into the result's `checks`.
        field:
          type:
          - string
          - 'null'
        text:
          type: string
        author:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - author
      - check
      - created_at
      - field
      - id
      - reply_to
      - text
    Commenting:
      type: object
      properties:
        text:
          type: string
        check:
          type:
          - integer
          - 'null'
          description: An index into the result's `checks`.
        field:
          type:
          - string
          - 'null'
          description: Such as `cargo[0].mass_t`.
        reply_to:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - text
    Comparison:
      properties:
        editions:
          maxItems: 2
          minItems: 2
          prefixItems:
          - items:
              type: string
            type: array
          - items:
              type: string
            type: array
          title: Editions
          type: array
        verdicts:
          maxItems: 2
          minItems: 2
          prefixItems:
          - enum:
            - pass
            - fail
            - incomplete
            type: string
          - enum:
            - pass
            - fail
            - incomplete
            type: string
          title: Verdicts
          type: array
        checks:
          items:
            $ref: '#/components/schemas/CheckPair'
          title: Checks
          type: array
        quantities:
          items:
            $ref: '#/components/schemas/QuantityPair'
          title: Quantities
          type: array
      required:
      - editions
      - verdicts
      - checks
      - quantities
      title: Comparison
      type: object
    Condition:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        phase:
          anyOf:
          - enum:
            - departure
            - arrival
            - loading
            - discharge
            type: string
          - type: 'null'
          default: null
          title: Phase
        tank_fill:
          additionalProperties:
            maximum: 1
            minimum: 0
            type: number
          default: {}
          propertyNames:
            maxLength: 200
          title: Tank fill
          type: object
        weights:
          default: []
          items:
            $ref: '#/components/schemas/Weight'
          title: Other weights
          type: array
        cargo:
          anyOf:
          - items:
              maxLength: 200
              type: string
            type: array
          - type: 'null'
          default: null
          title: Cargo aboard
        container_rows:
          anyOf:
          - items:
              maxLength: 200
              type: string
            type: array
          - type: 'null'
          default: null
          title: Container rows aboard
        vehicles:
          anyOf:
          - items:
              maxLength: 200
              type: string
            type: array
          - type: 'null'
          default: null
          title: Vehicles aboard
        transfer:
          anyOf:
          - $ref: '#/components/schemas/Transfer'
          - type: 'null'
          default: null
          title: Transfer
      required:
      - name
      title: Condition
      type: object
    Conflict:
      description: Requirements that the search could not meet together.
      properties:
        message:
          $ref: '#/components/schemas/Text'
        checks:
          description: The ids of the checks concerned, or the paths of the plan's
            own limits.
          items:
            type: string
          title: Checks
          type: array
      required:
      - message
      - checks
      title: Conflict
      type: object
    Consignment:
      additionalProperties: false
      description: A cargo that is looking for a ship. Its heights are above the deck
        that carries it.
      properties:
        mass_t:
          exclusiveMinimum: 0
          maximum: 1000000
          title: Mass
          type: number
        centre_height_m:
          maximum: 200
          minimum: 0.5
          title: Height of the centre of gravity above the deck
          type: number
        length_m:
          maximum: 200
          minimum: 0.5
          title: Length of the cargo
          type: number
        breadth_m:
          maximum: 1000
          minimum: 0.1
          title: Breadth of the cargo
          type: number
        height_m:
          maximum: 200
          minimum: 0.5
          title: Height of the cargo's top above the deck
          type: number
        zone:
          enum:
          - A
          - B
          - C
          title: Navigation zone
          type: string
        rapids:
          anyOf:
          - enum:
            - J1
            - J2
            type: string
          - type: 'null'
          title: Rapids
        hull_girder:
          default: true
          title: Include the hull girder
          type: boolean
      required:
      - mass_t
      - centre_height_m
      - length_m
      - breadth_m
      - height_m
      - zone
      - rapids
      title: Consignment
      type: object
    ContainerRow:
      additionalProperties: false
      description: Stacks of one height, side by side and evenly spaced over `y_m`.
        The containers lie fore and aft.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        size:
          anyOf:
          - enum:
            - 20ft
            - 40ft
            type: string
          - type: 'null'
          default: null
          title: Container size
        method:
          anyOf:
          - enum:
            - twistlocks
            - cross_lashings
            - cones
            type: string
          - type: 'null'
          default: null
          title: Method of securing
        corner_gear:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Twistlock or stacking cone
        bridge_gear:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Bridge fitting
        lashing_gear:
          anyOf:
          - items:
              maxLength: 200
              type: string
            maxItems: 10
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Parts of each lashing
        lashing_height_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Height of the lashing point above the row's foot
        lashing_run_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Run of the lashing across the ship
        tiers:
          default: []
          items:
            $ref: '#/components/schemas/Tier'
          maxItems: 10
          title: Tiers, from the lowest
          type: array
      required:
      - name
      title: ContainerRow
      type: object
    Convoy:
      additionalProperties: false
      description: The pushed or towed unit with which a barge turns.
      properties:
        max_speed_kmh:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 200
            type: number
          - type: 'null'
          default: null
          title: Convoy's maximum speed
        rudder_areas_m2:
          anyOf:
          - items:
              exclusiveMinimum: 0
              maximum: 100000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Convoy's rudder area
        length_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Convoy's length
        draught_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Convoy's draught
      title: Convoy
      type: object
    CrossCurves:
      additionalProperties: false
      description: Righting arms for a centre of gravity at the baseline.
      properties:
        volume_m3:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Displaced volume
          type: array
        heel_deg:
          items:
            maximum: 90
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Heel
          type: array
        kn_m:
          items:
            items:
              maximum: 1000
              minimum: -1000
              type: number
            type: array
          maxItems: 500
          minItems: 2
          title: Righting arm from the keel
          type: array
      required:
      - volume_m3
      - heel_deg
      - kn_m
      title: CrossCurves
      type: object
    Curve:
      description: Values tabulated against `x`, for a plot or a table.
      properties:
        id:
          title: Id
          type: string
        condition:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Condition
        subject:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Subject
        case:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Case
        x:
          $ref: '#/components/schemas/Series'
        ys:
          items:
            $ref: '#/components/schemas/Series'
          title: Ys
          type: array
      required:
      - id
      - x
      - ys
      title: Curve
      type: object
    CustomSupport:
      additionalProperties: false
      description: Supports whose static loads the designer has determined.
      properties:
        deck_z_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the deck under the support
        tipping_line_y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Tipping line
        type:
          const: custom
          title: Support type
          type: string
        points:
          default: []
          items:
            $ref: '#/components/schemas/SupportPoint'
          title: Support points
          type: array
      required:
      - type
      title: CustomSupport
      type: object
    Decision:
      type: object
      properties:
        decision:
          enum:
          - approved
          - returned
          - rejected
          - revoked
          - withdrawn
          type: string
          description: |-
            * `approved` - approved
            * `returned` - returned
            * `rejected` - rejected
            * `revoked` - revoked
            * `withdrawn` - withdrawn
          x-spec-enum-id: 718e1835c5fe6332
        reasons:
          type: string
          default: ''
      required:
      - decision
    DeckArea:
      additionalProperties: false
      description: A rectangle of the deck, or of a hold's floor, that is free for
        cargo and new pad eyes.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
      required:
      - name
      title: DeckArea
      type: object
    DeckPoint:
      additionalProperties: false
      description: An eye that the ship has, and that takes one lashing.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        point_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Point on the deck
        swl_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Safe working load of the deck point
      required:
      - name
      title: DeckPoint
      type: object
    Delivery:
      type: object
      properties:
        id:
          type: string
          format: uuid
        message:
          type: object
          required:
          - id
          - type
          - timestamp
          - data
          readOnly: true
          description: What is sent.
        state:
          enum:
          - pending
          - delivered
          - failed
          type: string
          description: |-
            * `pending` - pending
            * `delivered` - delivered
            * `failed` - failed
          x-spec-enum-id: 4ce8bb8797754367
        created_at:
          type: string
          format: date-time
        due_at:
          type:
          - string
          - 'null'
          format: date-time
          description: The time of the next attempt.
        attempts:
          type: array
          items:
            $ref: '#/components/schemas/Attempt'
      required:
      - attempts
      - created_at
      - due_at
      - id
      - message
      - state
    DesignOptions:
      additionalProperties: false
      properties:
        objective:
          default: fewest
          enum:
          - fewest
          - lightest
          title: Aim for the lashings
          type: string
        cautious:
          default: true
          title: Meet the cautious result too
          type: boolean
        deepest_draught_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Deepest draught under way
        largest_trim_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Largest trim under way
        largest_heel_deg:
          anyOf:
          - maximum: 30
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          title: Largest heel
        fill_step:
          default: 0.05
          maximum: 1
          minimum: 0.01
          title: Step of the ballast fills
          type: number
        gear:
          default: []
          items:
            $ref: '#/components/schemas/LashingGear'
          maxItems: 100
          title: Gear to choose from
          type: array
        locks:
          default: []
          items:
            $ref: '#/components/schemas/Lock'
          maxItems: 500
          title: Locks
          type: array
      title: DesignOptions
      type: object
    Deviation:
      description: One corner of the uncertainty.
      properties:
        mass_percent:
          additionalProperties:
            type: number
          description: By cargo item.
          title: Mass Percent
          type: object
        shift_m:
          description: Of every item's centre of gravity.
          maxItems: 3
          minItems: 3
          prefixItems:
          - type: number
          - type: number
          - type: number
          title: Shift M
          type: array
      required:
      - mass_percent
      - shift_m
      title: Deviation
      type: object
    Diaphragm:
      additionalProperties: false
      description: Plate floors of a double bottom, or webs of a double side.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        every:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Frames from one to the next
        thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Thickness
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        stiffener:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile of the stiffeners
        stiffener_spacing_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Spacing of the stiffeners
        role:
          anyOf:
          - enum:
            - floor
            - web
            type: string
          - type: 'null'
          default: null
          title: Role
        opening_m:
          default: 0.0
          maximum: 1000
          minimum: 0
          title: Size of its manholes, across the plate
          type: number
      required:
      - name
      title: Diaphragm
      type: object
    EdgePoint:
      properties:
        mass_t:
          title: Mass T
          type: number
        centre_height_m:
          description: The greatest that is permitted, above the deck that carries
            the cargo.
          title: Centre Height M
          type: number
        limit:
          anyOf:
          - $ref: '#/components/schemas/Limit'
          - type: 'null'
          description: What fails above it. Null at the top of the range that is searched.
      required:
      - mass_t
      - centre_height_m
      - limit
      title: EdgePoint
      type: object
    Edit:
      properties:
        field:
          title: Field
          type: string
        present:
          title: Present
        proposed:
          title: Proposed
      required:
      - field
      - present
      - proposed
      title: Edit
      type: object
    Edition:
      type: object
      properties:
        edition:
          type: string
          description: One of those that GET lists.
      required:
      - edition
    Envelope:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        product_version:
          title: Product Version
          type: string
        placing:
          anyOf:
          - $ref: '#/components/schemas/Placing'
          - type: 'null'
          description: Null if the vessel lacks the fields in `missing`.
        missing:
          description: The vessel's fields that some route's checks lack.
          items:
            type: string
          title: Missing
          type: array
        assumptions:
          items:
            $ref: '#/components/schemas/Text'
          title: Assumptions
          type: array
        covered:
          $ref: '#/components/schemas/Text'
        not_covered:
          $ref: '#/components/schemas/Text'
        routes:
          items:
            $ref: '#/components/schemas/RouteEnvelope'
          title: Routes
          type: array
      required:
      - product_version
      - placing
      - missing
      - assumptions
      - covered
      - not_covered
      - routes
      title: Envelope
      type: object
    EnvelopeTerms:
      additionalProperties: false
      description: What an envelope is to assume. The vessel settles what is left
        out.
      properties:
        length_m:
          anyOf:
          - maximum: 200
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          title: Length of the cargo
        height_m:
          anyOf:
          - maximum: 200
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          title: Least height of the cargo
        x_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Position of the cargo's centre in x
        ballast:
          additionalProperties:
            maximum: 1
            minimum: 0
            type: number
          default: {}
          propertyNames:
            maxLength: 200
          title: Ballast
          type: object
        hull_girder:
          default: true
          title: Include the hull girder
          type: boolean
      title: EnvelopeTerms
      type: object
    Equipment:
      additionalProperties: false
      description: A list that is absent is not known yet; an empty one means that
        nothing is fitted.
      properties:
        waters:
          default: river
          enum:
          - river
          - lake
          title: Waters
          type: string
        three_gorges:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Sails in the Three Gorges reservoir
        superstructure_breadth_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Breadth of the superstructure
        bow_anchors:
          anyOf:
          - items:
              $ref: '#/components/schemas/Anchor'
            type: array
          - type: 'null'
          default: null
          title: Bow anchors
        stern_anchoring:
          anyOf:
          - enum:
            - none
            - heading
            - with_current
            type: string
          - type: 'null'
          default: null
          title: Anchoring by the stern
        stern_anchors:
          anyOf:
          - items:
              $ref: '#/components/schemas/Anchor'
            type: array
          - type: 'null'
          default: null
          title: Stern anchors
        chain_breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load of the chain that a rope replaces
        mooring_lines:
          anyOf:
          - items:
              $ref: '#/components/schemas/MooringLines'
            type: array
          - type: 'null'
          default: null
          title: Mooring lines
      title: Equipment
      type: object
    Error:
      description: Why a request was refused. `faults` is empty unless `code` is `invalid`.
      properties:
        code:
          title: Code
          type: string
        message:
          $ref: '#/components/schemas/Text'
        faults:
          items:
            $ref: '#/components/schemas/Fault'
          title: Faults
          type: array
      required:
      - code
      - message
      - faults
      title: Error
      type: object
    Event:
      type: object
      properties:
        act:
          enum:
          - submitted
          - started
          - commented
          - accepted_check
          - accepted_attachment
          - acknowledged
          - retracted
          - approved
          - rejected
          - returned
          - withdrawn
          - superseded
          - revoked
          type: string
          description: |-
            * `submitted` - submitted
            * `started` - started
            * `commented` - commented
            * `accepted_check` - accepted_check
            * `accepted_attachment` - accepted_attachment
            * `acknowledged` - acknowledged
            * `retracted` - retracted
            * `approved` - approved
            * `rejected` - rejected
            * `returned` - returned
            * `withdrawn` - withdrawn
            * `superseded` - superseded
            * `revoked` - revoked
          x-spec-enum-id: 35c79c1fd71d0920
        actor:
          type:
          - string
          - 'null'
        check:
          type:
          - integer
          - 'null'
          description: An index into the result's `checks`.
        field:
          type:
          - string
          - 'null'
        attachment:
          type:
          - string
          - 'null'
        text:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - act
      - actor
      - attachment
      - check
      - created_at
      - field
      - text
    Fault:
      description: '`field` is a path such as `cargo[0].mass_t`, empty for the whole
        file; `value` is what stood there, as JSON.'
      properties:
        field:
          title: Field
          type: string
        value:
          anyOf:
          - type: string
          - type: 'null'
          title: Value
        message:
          $ref: '#/components/schemas/Text'
      required:
      - field
      - value
      - message
      title: Fault
      type: object
    Fitting:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
      required:
      - name
      title: Fitting
      type: object
    FleetMember:
      properties:
        answer:
          enum:
          - 'yes'
          - 'no'
          - unknown
          title: Answer
          type: string
        reason:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
          description: Why the cargo could not be tried at all.
        limits:
          default: []
          description: What fails, or else what could not be checked.
          items:
            $ref: '#/components/schemas/Limit'
          title: Limits
          type: array
        governing:
          anyOf:
          - $ref: '#/components/schemas/Limit'
          - type: 'null'
          default: null
          description: With a yes, the check that is nearest to its limit.
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Utilisation
        greatest_centre_height_m:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'With a yes: for this mass, on this route.'
          title: Greatest Centre Height M
        placing:
          anyOf:
          - $ref: '#/components/schemas/Placing'
          - type: 'null'
          default: null
        vessel:
          description: Her id.
          title: Vessel
          type: string
        name:
          title: Name
          type: string
        version:
          title: Version
          type: integer
      required:
      - answer
      - vessel
      - name
      - version
      title: FleetMember
      type: object
    FleetSearch:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        cargo:
          $ref: '#/components/schemas/Consignment'
        assumptions:
          items:
            $ref: '#/components/schemas/Text'
          title: Assumptions
          type: array
        covered:
          $ref: '#/components/schemas/Text'
        not_covered:
          $ref: '#/components/schemas/Text'
        vessels:
          description: Those that can take it come first, the least utilised leading.
          items:
            $ref: '#/components/schemas/FleetMember'
          title: Vessels
          type: array
      required:
      - cargo
      - assumptions
      - covered
      - not_covered
      - vessels
      title: FleetSearch
      type: object
    FleetVessel:
      type: object
      properties:
        id:
          type: string
          format: uuid
        current:
          $ref: '#/components/schemas/VesselVersion'
      required:
      - current
      - id
    Girder:
      additionalProperties: false
      properties:
        edition:
          default: '2016'
          enum:
          - '2016'
          - '2012'
          title: Edition of the hull rules
          type: string
        cargo_region_x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Cargo region
        machinery_space_x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Machinery space
        sections:
          default: []
          items:
            $ref: '#/components/schemas/Section'
          maxItems: 20
          title: Sections
          type: array
        abrupt_change:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Abrupt change of structure in the middle 0.6 L
        wave_moment_factors:
          anyOf:
          - items:
              maxItems: 2
              minItems: 2
              prefixItems:
              - maximum: 1
                minimum: 0
                type: number
              - maximum: 5
                minimum: 0
                type: number
              type: array
            maxItems: 100
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Distribution of the wave moment
        wave_shear_factors:
          anyOf:
          - items:
              maxItems: 2
              minItems: 2
              prefixItems:
              - maximum: 1
                minimum: 0
                type: number
              - maximum: 5
                minimum: 0
                type: number
              type: array
            maxItems: 100
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Distribution of the wave shear force
        modulus_factor:
          anyOf:
          - maximum: 1
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          title: Modulus coefficient of a deck ship
        grillage_stress_mpa:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          title: Grillage bending stress under the cargo
        hold_structure:
          anyOf:
          - enum:
            - double_hull
            - double_bottom_torsion_box
            - double_side
            - single_hull
            type: string
          - type: 'null'
          default: null
          title: Structure of the holds
        hatches:
          default: []
          items:
            $ref: '#/components/schemas/Hatch'
          title: Hatches
          type: array
        warping_stress_mpa:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          title: Warping stress
      title: Girder
      type: object
    Hatch:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        breadth_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Breadth
        hold_length_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Length of the hold
        has_covers:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Hatch covers are fitted
      required:
      - name
      title: Hatch
      type: object
    Hold:
      additionalProperties: false
      description: 'A hold that is open above: water enters over its coaming.'
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          maxItems: 2
          minItems: 2
          prefixItems:
          - maximum: 1000
            minimum: -1000
            type: number
          - maximum: 1000
            minimum: -1000
            type: number
          title: Extent in x
          type: array
        y_m:
          maxItems: 2
          minItems: 2
          prefixItems:
          - maximum: 1000
            minimum: -1000
            type: number
          - maximum: 1000
            minimum: -1000
            type: number
          title: Extent in y
          type: array
        floor_z_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Height of the hold's floor
        coaming_top_z_m:
          maximum: 1000
          minimum: 0.1
          title: Height of the coaming's top
          type: number
      required:
      - name
      - x_m
      - y_m
      - coaming_top_z_m
      title: Hold
      type: object
    Hull:
      additionalProperties: false
      description: A wall-sided hull of the vessel's dimensions, a table of offsets,
        a mesh, or a booklet's tables.
      properties:
        form:
          enum:
          - box
          - barge
          - offsets
          - mesh
          - tables
          title: Hull form
          type: string
        aft_rake:
          anyOf:
          - $ref: '#/components/schemas/Rake'
          - type: 'null'
          default: null
          title: Aft rake
        fore_rake:
          anyOf:
          - $ref: '#/components/schemas/Rake'
          - type: 'null'
          default: null
          title: Fore rake
        aft_sheer_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Sheer aft
        fore_sheer_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Sheer forward
        stations:
          anyOf:
          - items:
              $ref: '#/components/schemas/Station'
            maxItems: 500
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Offsets
        file:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Hull file
        sha256:
          anyOf:
          - pattern: ^[0-9a-fA-F]{64}$
            type: string
          - type: 'null'
          default: null
          title: SHA-256 of the hull file
        unit:
          anyOf:
          - enum:
            - m
            - cm
            - mm
            - ft
            - in
            type: string
          - type: 'null'
          default: null
          title: Unit of the hull file
        scale:
          anyOf:
          - maximum: 1000
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          title: Ratio of ship to model
        forward:
          anyOf:
          - enum:
            - +x
            - -x
            - +y
            - -y
            - +z
            - -z
            type: string
          - type: 'null'
          default: null
          title: Axis that points forward
        up:
          anyOf:
          - enum:
            - +x
            - -x
            - +y
            - -y
            - +z
            - -z
            type: string
          - type: 'null'
          default: null
          title: Axis that points up
        origin_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 10000000.0
              minimum: -10000000.0
              type: number
            - maximum: 10000000.0
              minimum: -10000000.0
              type: number
            - maximum: 10000000.0
              minimum: -10000000.0
              type: number
            type: array
          - type: 'null'
          default: null
          title: Position of the geometry's origin
        station_spacing_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Spacing of numbered stations
        top_z_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Height at which the geometry is cut off
        weathertight_erections:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Erections are weathertight
        deck_edge_m:
          anyOf:
          - items:
              maxItems: 3
              minItems: 3
              prefixItems:
              - maximum: 1000
                minimum: -1000
                type: number
              - maximum: 1000
                minimum: -1000
                type: number
              - maximum: 1000
                minimum: -1000
                type: number
              type: array
            maxItems: 500
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Edge of the freeboard deck
        holds:
          default: []
          items:
            $ref: '#/components/schemas/Hold'
          title: Holds
          type: array
        tables:
          anyOf:
          - $ref: '#/components/schemas/Booklet'
          - type: 'null'
          default: null
          title: Booklet tables
      required:
      - form
      title: Hull
      type: object
    HullFile:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        sha256:
          type: string
        size:
          type: integer
          description: In bytes.
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - name
      - sha256
      - size
    Hydrostatics:
      additionalProperties: false
      properties:
        draught_m:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Draught amidships
          type: array
        volume_m3:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Displaced volume
          type: array
        kb_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Height of the centre of buoyancy
          type: array
        km_m:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Height of the transverse metacentre
          type: array
        kml_m:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Height of the longitudinal metacentre
          type: array
        lcb_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Longitudinal centre of buoyancy
          type: array
        lcf_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Longitudinal centre of flotation
          type: array
        waterplane_area_m2:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Waterplane area
          type: array
        waterline_breadth_m:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Waterline breadth
          type: array
        waterline_length_m:
          items:
            exclusiveMinimum: 0
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Waterline length
          type: array
      required:
      - draught_m
      - volume_m3
      - kb_m
      - km_m
      - kml_m
      - lcb_m
      - lcf_m
      - waterplane_area_m2
      - waterline_breadth_m
      - waterline_length_m
      title: Hydrostatics
      type: object
    Invitation:
      type: object
      properties:
        id:
          type: string
          format: uuid
        full_name:
          type: string
        email:
          type: string
        role:
          enum:
          - designer
          - reviewer
          - administrator
          type: string
          description: |-
            * `designer` - designer
            * `reviewer` - reviewer
            * `administrator` - administrator
          x-spec-enum-id: 94e574c1a1c554f3
        expires_at:
          type: string
          format: date-time
      required:
      - email
      - expires_at
      - full_name
      - id
      - role
    InvitationWithLink:
      type: object
      properties:
        id:
          type: string
          format: uuid
        full_name:
          type: string
        email:
          type: string
        role:
          enum:
          - designer
          - reviewer
          - administrator
          type: string
          description: |-
            * `designer` - designer
            * `reviewer` - reviewer
            * `administrator` - administrator
          x-spec-enum-id: 94e574c1a1c554f3
        expires_at:
          type: string
          format: date-time
        link:
          type: string
          description: To pass on. It works once, and is not shown again.
      required:
      - email
      - expires_at
      - full_name
      - id
      - link
      - role
    Inviting:
      type: object
      properties:
        full_name:
          type: string
          maxLength: 100
        email:
          type: string
          format: email
          description: Where email is set up, it gets the link.
          maxLength: 254
        role:
          enum:
          - designer
          - reviewer
          - administrator
          type: string
          description: |-
            * `designer` - designer
            * `reviewer` - reviewer
            * `administrator` - administrator
          x-spec-enum-id: 94e574c1a1c554f3
      required:
      - full_name
      - role
    Key:
      type: object
      properties:
        pkcs12:
          type:
          - string
          - 'null'
          description: The file in Base64, or null to generate a key.
        password:
          type: string
          default: ''
      required:
      - pkcs12
    Lashing:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        purpose:
          anyOf:
          - enum:
            - sliding
            - tipping
            type: string
          - type: 'null'
          default: null
          title: Purpose
        cargo_point_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Point on the cargo
        deck_point_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Point on the deck
        gear:
          anyOf:
          - enum:
            - wire_rope
            - mild_steel_chain
            - high_tensile_chain
            - fitting
            type: string
          - type: 'null'
          default: null
          title: Gear
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
        fittings:
          default: []
          items:
            $ref: '#/components/schemas/Fitting'
          title: Fittings
          type: array
        deck_point_swl_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Safe working load of the deck point
        axial_stiffness_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Axial stiffness
      required:
      - name
      title: Lashing
      type: object
    LashingGear:
      additionalProperties: false
      description: A rope or chain with its fittings, as a library lists it.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        gear:
          anyOf:
          - enum:
            - wire_rope
            - mild_steel_chain
            - high_tensile_chain
            - fitting
            type: string
          - type: 'null'
          default: null
          title: Gear
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
        fittings:
          default: []
          items:
            $ref: '#/components/schemas/Fitting'
          title: Fittings
          type: array
        mass_kg_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000
            type: number
          - type: 'null'
          default: null
          title: Mass per metre
      required:
      - name
      title: LashingGear
      type: object
    Lengthwise:
      additionalProperties: false
      description: Longitudinals, or girders. `on` names any strake of the deck, side,
        bottom or other surface that they stiffen.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        'on':
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: On the plating
        at_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Positions (y, or z on upright plating)
        profile:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile
      required:
      - name
      title: Lengthwise
      type: object
    LibraryContent:
      additionalProperties: false
      properties:
        cargo:
          default: []
          items:
            $ref: '#/components/schemas/Cargo'
          title: Cargo
          type: array
        gear:
          default: []
          items:
            $ref: '#/components/schemas/LashingGear'
          title: Gear
          type: array
      title: LibraryContent
      type: object
    Limit:
      description: The check that stands in the way. If it could not be made, `message`
        and `missing` say why.
      properties:
        id:
          title: Id
          type: string
        clause:
          title: Clause
          type: string
        title:
          $ref: '#/components/schemas/Text'
        is_made:
          default: true
          title: Is Made
          type: boolean
        message:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
        missing:
          default: []
          items:
            type: string
          title: Missing
          type: array
      required:
      - id
      - clause
      - title
      title: Limit
      type: object
    Link:
      type: object
      properties:
        link:
          type: string
          description: To pass on. It works once, and is not shown again.
      required:
      - link
    Lock:
      additionalProperties: false
      description: What is to stay as it is. Each name that is given narrows it.
      properties:
        part:
          enum:
          - stowage
          - piers
          - lashings
          - ballast
          title: Locked part
          type: string
        cargo:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Cargo
        lashing:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Lashing
        condition:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Condition
        tank:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Tank
      required:
      - part
      title: Lock
      type: object
    Longitudinals:
      additionalProperties: false
      description: Like stiffeners that run fore and aft on one plate. `at_m` is measured
        along the plate from its start.
      properties:
        profile:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile
        at_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Positions on the plate
        span_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Span
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
      title: Longitudinals
      type: object
    Lug:
      additionalProperties: false
      description: An eye on the cargo that takes one lashing.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        point_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Point on the cargo
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
      required:
      - name
      title: Lug
      type: object
    Material:
      description: A line of the bill of materials.
      properties:
        kind:
          enum:
          - pier
          - lashing
          - fitting
          - pad_eye
          - lug
          title: Kind
          type: string
        cargo:
          title: Cargo
          type: string
        description:
          $ref: '#/components/schemas/Text'
        count:
          title: Count
          type: integer
        length_m:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: In all, from point to point.
          title: Length M
        mass_kg:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: In all.
          title: Mass Kg
        load_kn:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: Safe working load; for a pier, the greatest load that it bears.
          title: Load Kn
      required:
      - kind
      - cargo
      - description
      - count
      title: Material
      type: object
    Member:
      type: object
      properties:
        role:
          enum:
          - designer
          - reviewer
          - administrator
          type: string
          description: |-
            * `designer` - designer
            * `reviewer` - reviewer
            * `administrator` - administrator
          x-spec-enum-id: 94e574c1a1c554f3
        is_active:
          type: boolean
          description: Disabling a user also revokes the user's tokens.
        id:
          type: integer
        username:
          type: string
        full_name:
          type: string
        email:
          type: string
        last_login:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - email
      - full_name
      - id
      - is_active
      - last_login
      - role
      - username
    MooringLines:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        count:
          anyOf:
          - maximum: 100
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Number of lines
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
      required:
      - name
      title: MooringLines
      type: object
    NewToken:
      type: object
      properties:
        name:
          type: string
          maxLength: 100
        scopes:
          type: array
          items:
            enum:
            - read
            - design
            - submit
            - review
            - administer
            - tokens
            type: string
            description: |-
              * `read` - read
              * `design` - design
              * `submit` - submit
              * `review` - review
              * `administer` - administer
              * `tokens` - tokens
            x-spec-enum-id: 6ca5e8a94e2ea496
          description: '`read` is always given.'
        expires_at:
          type: string
          format: date-time
          description: By default, when the calling token does.
      required:
      - name
      - scopes
    Notice:
      type: object
      properties:
        submission:
          type: string
          format: uuid
        event:
          $ref: '#/components/schemas/Event'
        is_read:
          type: boolean
      required:
      - event
      - is_read
      - submission
    Opening:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        point_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Downflooding point
      required:
      - name
      title: Opening
      type: object
    OperationPlan:
      additionalProperties: false
      description: The items of the operation plan that no calculation can supply.
      properties:
        handling:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Method and sequence of loading and discharge
        securing:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Securing requirements, with any timber or chocks
        ballasting:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Ballasting requirements
        weather:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Limits of wind, waves and current
        signals:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Additional signals
        manoeuvring:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Manoeuvring procedure
        other_papers:
          anyOf:
          - maxLength: 20000
            type: string
          - type: 'null'
          default: null
          title: Other papers that the authority requires
      title: OperationPlan
      type: object
    Organisation:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
      required:
      - id
      - name
    Outlines:
      description: The hull's silhouettes, as polygons for drawings.
      properties:
        profile:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          title: Profile
          type: array
        deck:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          title: Deck
          type: array
        section:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          title: Section
          type: array
      required:
      - profile
      - deck
      - section
      title: Outlines
      type: object
    PaginatedAssessmentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Assessment'
    PaginatedAttachedFileList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/AttachedFile'
    PaginatedDeliveryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Delivery'
    PaginatedFleetVesselList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/FleetVessel'
    PaginatedHullFileList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/HullFile'
    PaginatedInvitationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invitation'
    PaginatedMemberList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedNoticeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
    PaginatedPaperList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Paper'
    PaginatedPlanSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlanSummary'
    PaginatedStudyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Study'
    PaginatedSubmissionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Submission'
    PaginatedTokenList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedVesselVersionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/VesselVersion'
    PaginatedWebhookList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    Paper:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: string
          description: Unique within the reviewing organisation.
        kind:
          type: string
          description: '`declaration`, `operation`, or the name of a calculation book.'
        language:
          type: string
          description: '`zh` or `en`.'
        status:
          type: string
          description: '`queued`, `running`, `finished` once it is issued, or `error`.'
        failure:
          type: string
          description: 'Empty, or the error''s cause: typesetting, seal, revoked,
            worker_lost, time_limit, memory_limit, storage.'
        sha256:
          type: string
          description: Of the signed PDF. Empty until it is issued.
        size:
          type:
          - integer
          - 'null'
        verify_url:
          type: string
          description: The public page. Only a path if the server has no public address.
      required:
      - failure
      - id
      - kind
      - language
      - number
      - sha256
      - size
      - status
      - verify_url
    Piers:
      additionalProperties: false
      description: 'A grid of separate piers: one at each crossing of a row (x) and
        a line (y).'
      properties:
        deck_z_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the deck under the support
        tipping_line_y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Tipping line
        type:
          const: piers
          title: Support type
          type: string
        x_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Pier row
        y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Pier line
      required:
      - type
      title: Piers
      type: object
    Pillars:
      additionalProperties: false
      description: Pillars, or the uprights of a truss, from the deck to the plating
        below.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        every:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Frames from one to the next
        y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Position in y
        section:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Section
      required:
      - name
      title: Pillars
      type: object
    Placing:
      properties:
        length_m:
          title: Length M
          type: number
        x_m:
          title: X M
          type: number
        deck_z_m:
          title: Deck Z M
          type: number
      required:
      - length_m
      - x_m
      - deck_z_m
      title: Placing
      type: object
    Plan:
      additionalProperties: false
      description: A heavy-cargo transport on an inland ship.
      properties:
        format:
          const: 1
          title: Format
          type: integer
        kind:
          const: inland_heavy_cargo
          title: Kind
          type: string
        title:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Title
        attachments:
          default: []
          items:
            $ref: '#/components/schemas/Attachment'
          title: Attachments
          type: array
        guideline_edition:
          default: '2026'
          enum:
          - '2026'
          - draft
          title: Edition of GD008
          type: string
        vessel:
          $ref: '#/components/schemas/Vessel'
        route:
          $ref: '#/components/schemas/Route'
        cargo:
          default: []
          items:
            $ref: '#/components/schemas/Cargo'
          title: Cargo
          type: array
        container_rows:
          default: []
          items:
            $ref: '#/components/schemas/ContainerRow'
          title: Container rows
          type: array
        vehicles:
          default: []
          items:
            $ref: '#/components/schemas/Vehicle'
          title: Vehicles
          type: array
        securing:
          $ref: '#/components/schemas/Securing'
          title: Securing of containers and vehicles
        conditions:
          default: []
          items:
            $ref: '#/components/schemas/Condition'
          title: Conditions
          type: array
        discharge_reverses_loading:
          default: false
          title: Discharge is the reverse of loading
          type: boolean
        direct_calculation:
          anyOf:
          - enum:
            - hold
            - whole_ship
            type: string
          - type: 'null'
          default: null
          title: Model for direct calculation
        operation_plan:
          $ref: '#/components/schemas/OperationPlan'
          title: Operation plan
        design:
          $ref: '#/components/schemas/DesignOptions'
          title: Design assistant
      required:
      - format
      - kind
      title: Plan
      type: object
    PlanSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
        title:
          type:
          - string
          - 'null'
        reference:
          type:
          - string
          - 'null'
          description: What the caller gave as `?reference=`.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - reference
      - title
      - updated_at
    Plate:
      additionalProperties: false
      description: A flat strake that is continuous along the section's stretch.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        role:
          anyOf:
          - enum:
            - deck
            - sheer_strake
            - side
            - bottom
            - inner_bottom
            - bulkhead
            - coaming
            - girder
            type: string
          - type: 'null'
          default: null
          title: Role
        from_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: 0
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Start (y, z)
        to_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: 0
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: End (y, z)
        thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Thickness
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        longitudinals:
          default: []
          items:
            $ref: '#/components/schemas/Longitudinals'
          maxItems: 10
          title: Longitudinals
          type: array
        frame_spacing_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Spacing of transverse supports
        frame_type:
          default: frame
          enum:
          - frame
          - floor
          - double_bottom_floor
          title: Kind of transverse support
          type: string
        frame_profile:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile of the transverse frames
        frames_between_webs:
          anyOf:
          - maximum: 100
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Frames between web frames
        tank_sides:
          default: 2
          maximum: 2
          minimum: 0
          title: Sides of the bulkhead that face a tank
          type: integer
      required:
      - name
      title: Plate
      type: object
    Plating:
      additionalProperties: false
      description: A strake that runs fore and aft, level or upright.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        role:
          anyOf:
          - enum:
            - deck
            - deck_stringer
            - sheer_strake
            - side
            - bilge
            - bottom
            - keel
            - inner_bottom
            - inner_side
            - bulkhead
            - girder
            - platform
            - coaming
            type: string
          - type: 'null'
          default: null
          title: Role
        from_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: 0
              type: number
            - maximum: 1000
              minimum: 0
              type: number
            type: array
          - type: 'null'
          default: null
          title: Start (y, z)
        to_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: 0
              type: number
            - maximum: 1000
              minimum: 0
              type: number
            type: array
          - type: 'null'
          default: null
          title: End (y, z)
        thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Thickness
        opening_m:
          default: 0.0
          maximum: 1000
          minimum: 0
          title: Size of its manholes, across the plate
          type: number
        tank_sides:
          default: 2
          maximum: 2
          minimum: 0
          title: Sides of the bulkhead that face a tank
          type: integer
      required:
      - name
      title: Plating
      type: object
    Point:
      type: object
      properties:
        kind:
          enum:
          - incomplete
          - check
          - attachment
          - advisory
          type: string
          x-spec-enum-id: 82e35b5e76c1dbf3
          description: |-
            A point that is `incomplete` cannot be accepted.

            * `incomplete` - incomplete
            * `check` - check
            * `attachment` - attachment
            * `advisory` - advisory
        checks:
          type: array
          items:
            type: integer
        attachment:
          type:
          - string
          - 'null'
        acceptance:
          oneOf:
          - $ref: '#/components/schemas/Acceptance'
          - type: 'null'
      required:
      - acceptance
      - attachment
      - checks
      - kind
    Properties:
      additionalProperties: false
      description: A section as its approved calculation gives it.
      properties:
        inertia_m4:
          anyOf:
          - maximum: 1000
            minimum: 0.0001
            type: number
          - type: 'null'
          default: null
          title: Moment of inertia
        neutral_axis_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Height of the neutral axis
        first_moment_m3:
          anyOf:
          - maximum: 1000
            minimum: 0.0001
            type: number
          - type: 'null'
          default: null
          title: First moment of the area above the neutral axis
        keel_m:
          default: 0.0
          maximum: 1000
          minimum: 0
          title: Height of the keel
          type: number
        coaming_top_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Height of the top of the continuous coaming
        side_thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Thickness of the side at the neutral axis
        bulkheads:
          anyOf:
          - maximum: 100
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Number of longitudinal bulkheads
        bulkhead_thickness_mm:
          anyOf:
          - maximum: 100
            minimum: 2.5
            type: number
          - type: 'null'
          default: null
          title: Mean thickness of the bulkheads at the neutral axis
        deck_yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress of the deck and coaming
          type: integer
        bottom_yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress of the bottom
          type: integer
      title: Properties
      type: object
    Proposal:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        plan:
          additionalProperties: true
          description: The whole proposed plan.
          title: Plan
          type: object
        verdict:
          description: The assessment's, of the proposed plan.
          enum:
          - pass
          - fail
          - incomplete
          title: Verdict
          type: string
        solved:
          description: All that is not locked was designed, and no check that it bears
            on fails.
          title: Solved
          type: boolean
        open_checks:
          description: The assessment's checks that fail, advise or need input.
          items:
            $ref: '#/components/schemas/Check'
          title: Open Checks
          type: array
        changes:
          items:
            $ref: '#/components/schemas/Change'
          title: Changes
          type: array
        materials:
          items:
            $ref: '#/components/schemas/Material'
          title: Materials
          type: array
        schedules:
          items:
            $ref: '#/components/schemas/Schedule'
          title: Schedules
          type: array
        provisos:
          description: What must be fitted, confirmed or entered for the proposal
            to hold.
          items:
            $ref: '#/components/schemas/Text'
          title: Provisos
          type: array
        conflicts:
          items:
            $ref: '#/components/schemas/Conflict'
          title: Conflicts
          type: array
        remedies:
          items:
            $ref: '#/components/schemas/Remedy'
          title: Remedies
          type: array
      required:
      - plan
      - verdict
      - solved
      - open_checks
      - changes
      - materials
      - schedules
      - provisos
      - conflicts
      - remedies
      title: Proposal
      type: object
    ProposalChoice:
      type: object
      properties:
        remedy:
          type: integer
          minimum: 0
          description: Take this of `remedies` instead, from 0.
        despite_edits:
          type: boolean
          default: false
          description: Join it to later edits, overwriting those of the same parts.
            Its verdict then lapses.
    PumpingStep:
      description: The tanks at one stage of a transfer, and the pumping that leads
        to it from the stage before.
      properties:
        stage:
          description: As the assessment numbers it. Discharge runs from the last
            to the first.
          title: Stage
          type: integer
        travel_m:
          title: Travel M
          type: number
        share_aboard:
          title: Share Aboard
          type: number
        tank_fill:
          additionalProperties:
            type: number
          title: Tank Fill
          type: object
        pumped_m3:
          additionalProperties:
            type: number
          description: Into each tank; out of it if negative.
          title: Pumped M3
          type: object
        duration_min:
          anyOf:
          - type: number
          - type: 'null'
          description: The least that the pumps need. None without their rates.
          title: Duration Min
        ramp_step_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The deck above the quay, while the cargo bears on both.
          title: Ramp Step M
      required:
      - stage
      - travel_m
      - share_aboard
      - tank_fill
      - pumped_m3
      - duration_min
      - ramp_step_m
      title: PumpingStep
      type: object
    Quantity:
      properties:
        id:
          title: Id
          type: string
        condition:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Condition
        subject:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Subject
        case:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Case
        value:
          title: Value
          type: number
        unit:
          title: Unit
          type: string
        step:
          description: Its working, as an index into `steps`.
          title: Step
          type: integer
      required:
      - id
      - value
      - unit
      - step
      title: Quantity
      type: object
    QuantityPair:
      properties:
        first:
          anyOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        second:
          anyOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        differs:
          title: Differs
          type: boolean
      required:
      - first
      - second
      - differs
      title: QuantityPair
      type: object
    Rake:
      additionalProperties: false
      description: A straight rise of the bottom toward one end.
      properties:
        length_m:
          maximum: 1000
          minimum: 0
          title: Rake length
          type: number
        height_m:
          maximum: 1000
          minimum: 0
          title: Height of the bottom at the end
          type: number
      required:
      - length_m
      - height_m
      title: Rake
      type: object
    Reading:
      description: How an ambiguous clause is read. It is printed beside every result
        that depends on it.
      properties:
        id:
          title: Id
          type: string
        clause:
          title: Clause
          type: string
        text:
          $ref: '#/components/schemas/Text'
      required:
      - id
      - clause
      - text
      title: Reading
      type: object
    Remedy:
      description: The least of one kind of change with which a design was found that
        fails none of the assistant's checks.
      properties:
        kind:
          enum:
          - centre_of_gravity
          - speed
          - route
          - mass
          - gear
          - locks
          - limits
          title: Kind
          type: string
        description:
          $ref: '#/components/schemas/Text'
        edits:
          items:
            $ref: '#/components/schemas/Edit'
          title: Edits
          type: array
        plan:
          additionalProperties: true
          description: The plan so changed, with its design.
          title: Plan
          type: object
        verdict:
          description: The assessment's, of that plan.
          enum:
          - pass
          - fail
          - incomplete
          title: Verdict
          type: string
        changes:
          default: []
          description: What its design changes, besides the edits.
          items:
            $ref: '#/components/schemas/Change'
          title: Changes
          type: array
        provisos:
          default: []
          description: As the proposal's, for that plan.
          items:
            $ref: '#/components/schemas/Text'
          title: Provisos
          type: array
      required:
      - kind
      - description
      - edits
      - plan
      - verdict
      title: Remedy
      type: object
    Result:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        kind:
          description: The plan's kind.
          title: Kind
          type: string
        verdict:
          enum:
          - pass
          - fail
          - incomplete
          title: Verdict
          type: string
        product_version:
          title: Product Version
          type: string
        editions:
          description: The rule texts applied.
          items:
            type: string
          title: Editions
          type: array
        checks:
          items:
            $ref: '#/components/schemas/Check'
          title: Checks
          type: array
        quantities:
          items:
            $ref: '#/components/schemas/Quantity'
          title: Quantities
          type: array
        curves:
          default: []
          items:
            $ref: '#/components/schemas/Curve'
          title: Curves
          type: array
        readings:
          items:
            $ref: '#/components/schemas/Reading'
          title: Readings
          type: array
        outlines:
          anyOf:
          - $ref: '#/components/schemas/Outlines'
          - type: 'null'
          default: null
        steps:
          items:
            $ref: '#/components/schemas/Step'
          title: Steps
          type: array
      required:
      - kind
      - verdict
      - product_version
      - editions
      - checks
      - quantities
      - readings
      - steps
      title: Result
      type: object
    Review:
      type: object
      properties:
        id:
          type: string
          format: uuid
        state:
          enum:
          - submitted
          - in_review
          - approved
          - rejected
          - returned
          - withdrawn
          - superseded
          - revoked
          type: string
          description: |-
            * `submitted` - submitted
            * `in_review` - in_review
            * `approved` - approved
            * `rejected` - rejected
            * `returned` - returned
            * `withdrawn` - withdrawn
            * `superseded` - superseded
            * `revoked` - revoked
          x-spec-enum-id: 2cecd16375513fc9
        plan:
          type: string
          format: uuid
        assessment:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
          description: That of the assessment.
        organisation:
          $ref: '#/components/schemas/Organisation'
        reviewing_organisation:
          $ref: '#/components/schemas/Organisation'
        submitted_by:
          type: string
        created_at:
          type: string
          format: date-time
        note:
          type: string
        decided_by:
          type:
          - string
          - 'null'
        decided_at:
          type:
          - string
          - 'null'
          format: date-time
        reasons:
          type: string
          description: Of the approval, return or rejection. The history has the others.
        to_settle:
          type: array
          items:
            $ref: '#/components/schemas/Point'
          readOnly: true
        bars:
          type:
          - array
          - 'null'
          items:
            enum:
            - consultation_draft
            - other_version
            - nothing_checked
            - incomplete
            - unaccepted_check
            - unaccepted_attachment
            - unacknowledged_advisory
          readOnly: true
          description: Why it cannot be approved yet. Null unless it is open.
      required:
      - assessment
      - bars
      - created_at
      - decided_at
      - decided_by
      - id
      - note
      - organisation
      - plan
      - reasons
      - reference
      - reviewing_organisation
      - state
      - submitted_by
      - to_settle
    Route:
      additionalProperties: false
      properties:
        zone:
          anyOf:
          - enum:
            - A
            - B
            - C
            type: string
          - type: 'null'
          default: null
          title: Navigation zone
        rapids:
          anyOf:
          - enum:
            - J1
            - J2
            type: string
          - type: 'null'
          default: null
          title: Rapids
        water_density_t_m3:
          default: 1.0
          maximum: 1.3
          minimum: 0.9
          title: Water density
          type: number
      title: Route
      type: object
    RouteEnvelope:
      properties:
        zone:
          enum:
          - A
          - B
          - C
          title: Zone
          type: string
        rapids:
          anyOf:
          - enum:
            - J1
            - J2
            type: string
          - type: 'null'
          title: Rapids
        edge:
          description: By mass, to be joined by straight lines. Empty if nothing is
            permitted.
          items:
            $ref: '#/components/schemas/EdgePoint'
          title: Edge
          type: array
        lighter:
          anyOf:
          - $ref: '#/components/schemas/Limit'
          - type: 'null'
          default: null
          description: What stops a lighter cargo. Null if none was tried.
        heavier:
          anyOf:
          - $ref: '#/components/schemas/Limit'
          - type: 'null'
          default: null
          description: What stops a heavier cargo.
        obstacles:
          default: []
          description: Why nothing is permitted.
          items:
            $ref: '#/components/schemas/Limit'
          title: Obstacles
          type: array
      required:
      - zone
      - rapids
      - edge
      title: RouteEnvelope
      type: object
    Schedule:
      properties:
        condition:
          title: Condition
          type: string
        steps:
          items:
            $ref: '#/components/schemas/PumpingStep'
          title: Steps
          type: array
        duration_min:
          anyOf:
          - type: number
          - type: 'null'
          title: Duration Min
      required:
      - condition
      - steps
      - duration_min
      title: Schedule
      type: object
    Seal:
      type: object
      properties:
        certificate:
          type: string
          description: As PEM.
        is_generated:
          type: boolean
        key_set_at:
          type: string
          format: date-time
        has_own_stamp:
          type: boolean
          readOnly: true
      required:
      - certificate
      - has_own_stamp
      - is_generated
      - key_set_at
    Section:
      additionalProperties: false
      description: 'The weakest cross-section of the stretch `x_m`: the plates of
        its port half, or else its properties.'
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        plates:
          default: []
          items:
            $ref: '#/components/schemas/Plate'
          maxItems: 100
          title: Plates
          type: array
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          title: Section properties
        side_shear_factor:
          anyOf:
          - maximum: 5
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Shear factor of the side
        bulkhead_shear_factor:
          anyOf:
          - maximum: 5
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Shear factor of the bulkheads
      required:
      - name
      title: Section
      type: object
    Securing:
      additionalProperties: false
      description: What the rows and the vehicles share. A vehicle deck has a point
        at each crossing of the two lists.
      properties:
        gear:
          default: []
          items:
            $ref: '#/components/schemas/SecuringGear'
          title: Securing gear
          type: array
        service:
          anyOf:
          - enum:
            - passenger_roro
            - car_carrier
            - ferry
            type: string
          - type: 'null'
          default: null
          title: Kind of vehicle ship
        deck_points_x_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Deck points for vehicles, in x
        deck_points_y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Deck points for vehicles, in y
        deck_point_swl_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Safe working load of the deck point
        lashings_per_deck_point:
          anyOf:
          - maximum: 100
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Most lashings on one deck point
        is_certified:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: The gear and any containers have approved certificates
        has_access:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: There is safe access, and room to fit, inspect and tighten the gear
        is_on_strong_members:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: The containers' securing points lie on strong members, with doublers
            or local strengthening
        has_outer_twistlocks:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Lashed rows have twistlocks at their outer bottom corners
        has_wedges:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Unlashed rows are wedged at their corner posts against a stiffened
            coaming
        is_chocked:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Vehicles are chocked and braked
        has_fit_points:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Vehicles' securing points are marked and bear on the chassis, and
            slack lashings cannot unhook
      title: Securing
      type: object
    SecuringGear:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        material:
          anyOf:
          - enum:
            - wire_rope
            - mild_steel_rod
            - high_tensile_rod
            - mild_steel_chain
            - high_tensile_chain
            - fitting
            - fibre_rope
            type: string
          - type: 'null'
          default: null
          title: Gear
        breaking_load_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Breaking load
        prototype_loads_kn:
          anyOf:
          - items:
              exclusiveMinimum: 0
              maximum: 10000000
              type: number
            maxItems: 3
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Loads at which the prototypes broke
      required:
      - name
      title: SecuringGear
      type: object
    Sensitivity:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        product_version:
          title: Product Version
          type: string
        uncertainty:
          $ref: '#/components/schemas/Uncertainty'
        corners:
          description: How many deviations were assessed.
          title: Corners
          type: integer
        planned_verdict:
          description: Without the shell models, as is the next.
          enum:
          - pass
          - fail
          - incomplete
          title: Planned Verdict
          type: string
        worst_verdict:
          enum:
          - pass
          - fail
          - incomplete
          title: Worst Verdict
          type: string
        swings:
          description: The checks that turn, then those whose figures move for the
            worse.
          items:
            $ref: '#/components/schemas/Swing'
          title: Swings
          type: array
        not_judged:
          description: Checks that need input, or a shell model, even as planned.
          items:
            $ref: '#/components/schemas/Limit'
          title: Not Judged
          type: array
      required:
      - product_version
      - uncertainty
      - corners
      - planned_verdict
      - worst_verdict
      - swings
      - not_judged
      title: Sensitivity
      type: object
    Series:
      properties:
        symbol:
          title: Symbol
          type: string
        title:
          $ref: '#/components/schemas/Text'
        unit:
          title: Unit
          type: string
        values:
          items:
            type: number
          title: Values
          type: array
      required:
      - symbol
      - title
      - unit
      - values
      title: Series
      type: object
    SkippedRow:
      properties:
        row:
          title: Row
          type: integer
        text:
          title: Text
          type: string
        reason:
          $ref: '#/components/schemas/Text'
      required:
      - row
      - text
      - reason
      title: SkippedRow
      type: object
    Soundings:
      additionalProperties: false
      description: The liquid in a tank at each volume. The last row is the full tank.
      properties:
        volume_m3:
          items:
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Volume
          type: array
        lcg_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Longitudinal centre of gravity
          type: array
        tcg_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Transverse centre of gravity
          type: array
        vcg_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 2
          title: Vertical centre of gravity
          type: array
        surface_inertia_m4:
          items:
            maximum: 1000000000.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Inertia of the free surface
          type: array
      required:
      - volume_m3
      - lcg_m
      - tcg_m
      - vcg_m
      - surface_inertia_m4
      title: Soundings
      type: object
    Standing:
      type: object
      properties:
        role:
          enum:
          - designer
          - reviewer
          - administrator
          type: string
          description: |-
            * `designer` - designer
            * `reviewer` - reviewer
            * `administrator` - administrator
          x-spec-enum-id: 94e574c1a1c554f3
        is_active:
          type: boolean
          description: Disabling a user also revokes the user's tokens.
      required:
      - is_active
      - role
    Station:
      additionalProperties: false
      description: Half a section, from the bottom up to the deck edge.
      properties:
        x_m:
          maximum: 1000
          minimum: -1000
          title: Position of the station
          type: number
        z_m:
          items:
            maximum: 1000
            minimum: -1000
            type: number
          maxItems: 500
          minItems: 1
          title: Heights
          type: array
        half_breadth_m:
          items:
            maximum: 1000
            minimum: 0
            type: number
          maxItems: 500
          minItems: 1
          title: Half-breadths
          type: array
      required:
      - x_m
      - z_m
      - half_breadth_m
      title: Station
      type: object
    Step:
      description: 'One number of the working: an input, a formula''s value, or the
        outcome of the method in its note.'
      properties:
        symbol:
          title: Symbol
          type: string
        title:
          $ref: '#/components/schemas/Text'
        value:
          title: Value
          type: number
        unit:
          title: Unit
          type: string
        clause:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Clause
        field:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: The plan's field, if the number is an input.
          title: Field
        expression:
          default: null
          description: '[operator, operand, …]. An argument is ["value", symbol, step].'
          title: Expression
        inputs:
          default: []
          description: The earlier steps that this one uses.
          items:
            type: integer
          title: Inputs
          type: array
        note:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
        readings:
          default: []
          items:
            type: string
          title: Readings
          type: array
      required:
      - symbol
      - title
      - value
      - unit
      title: Step
      type: object
    StoredCargo:
      type: object
      properties:
        id:
          type: string
          format: uuid
        cargo:
          $ref: '#/components/schemas/Cargo'
      required:
      - cargo
      - id
    StoredCondition:
      type: object
      properties:
        id:
          type: string
          format: uuid
        condition:
          $ref: '#/components/schemas/Condition'
      required:
      - condition
      - id
    StoredPlan:
      type: object
      properties:
        id:
          type: string
          format: uuid
        title:
          type:
          - string
          - 'null'
        reference:
          type:
          - string
          - 'null'
          description: What the caller gave as `?reference=`.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
        vessel_version:
          type:
          - string
          - 'null'
          format: uuid
          readOnly: true
          description: The version of a fleet vessel that the plan pins.
        plan:
          $ref: '#/components/schemas/Plan'
      required:
      - created_at
      - id
      - plan
      - reference
      - title
      - updated_at
      - vessel_version
    StripBase:
      additionalProperties: false
      description: Strips joined into one base. The extents bound its outline; `area_m2`
        is for one that is no rectangle.
      properties:
        deck_z_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the deck under the support
        tipping_line_y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Tipping line
        type:
          const: strip_base
          title: Support type
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent of the base in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent of the base in y
        mass_t:
          anyOf:
          - maximum: 1000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Mass of the base
        area_m2:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: Area inside the base's outline
      required:
      - type
      title: StripBase
      type: object
    Structure:
      additionalProperties: false
      properties:
        plates:
          default: []
          items:
            $ref: '#/components/schemas/Plating'
          maxItems: 100
          title: Plates
          type: array
        longitudinals:
          default: []
          items:
            $ref: '#/components/schemas/Lengthwise'
          maxItems: 50
          title: Longitudinals
          type: array
        girders:
          default: []
          items:
            $ref: '#/components/schemas/Lengthwise'
          maxItems: 50
          title: Girders, keelsons and stringers
          type: array
        frames:
          default: []
          items:
            $ref: '#/components/schemas/Transverse'
          maxItems: 50
          title: Frames and beams
          type: array
        web_frames:
          default: []
          items:
            $ref: '#/components/schemas/Transverse'
          maxItems: 50
          title: Web frames, deck transverses and floors
          type: array
        diaphragms:
          default: []
          items:
            $ref: '#/components/schemas/Diaphragm'
          maxItems: 50
          title: Plate floors and diaphragms
          type: array
        bulkheads:
          default: []
          items:
            $ref: '#/components/schemas/Bulkhead'
          maxItems: 50
          title: Transverse bulkheads
          type: array
        pillars:
          default: []
          items:
            $ref: '#/components/schemas/Pillars'
          maxItems: 50
          title: Pillars
          type: array
        trusses:
          default: []
          items:
            $ref: '#/components/schemas/Truss'
          maxItems: 50
          title: Trusses
          type: array
      title: Structure
      type: object
    Study:
      type: object
      properties:
        id:
          type: string
          format: uuid
        topic:
          enum:
          - proposal
          - envelope
          - sensitivity
          - fleet_search
          type: string
          description: |-
            * `proposal` - proposal
            * `envelope` - envelope
            * `sensitivity` - sensitivity
            * `fleet_search` - fleet_search
          x-spec-enum-id: f642b2b570ca2a36
        plan:
          type:
          - string
          - 'null'
          format: uuid
        vessel:
          type:
          - string
          - 'null'
          format: uuid
        question:
          type: object
          additionalProperties: {}
          description: What was asked, with what the plan or the library added.
        status:
          enum:
          - queued
          - running
          - finished
          - error
          type: string
          description: |-
            * `queued` - queued
            * `running` - running
            * `finished` - finished
            * `error` - error
          x-spec-enum-id: 29cca6962de3ba15
        progress:
          type: number
          format: double
          maximum: 1
          minimum: 0
        error:
          oneOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          readOnly: true
          description: Null unless the status is `error`.
        created_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - created_at
      - ended_at
      - error
      - id
      - plan
      - progress
      - question
      - status
      - topic
      - vessel
    Submission:
      type: object
      properties:
        id:
          type: string
          format: uuid
        state:
          enum:
          - submitted
          - in_review
          - approved
          - rejected
          - returned
          - withdrawn
          - superseded
          - revoked
          type: string
          description: |-
            * `submitted` - submitted
            * `in_review` - in_review
            * `approved` - approved
            * `rejected` - rejected
            * `returned` - returned
            * `withdrawn` - withdrawn
            * `superseded` - superseded
            * `revoked` - revoked
          x-spec-enum-id: 2cecd16375513fc9
        plan:
          type: string
          format: uuid
        assessment:
          type: string
          format: uuid
        reference:
          type:
          - string
          - 'null'
          description: That of the assessment.
        organisation:
          $ref: '#/components/schemas/Organisation'
        reviewing_organisation:
          $ref: '#/components/schemas/Organisation'
        submitted_by:
          type: string
        created_at:
          type: string
          format: date-time
        note:
          type: string
        decided_by:
          type:
          - string
          - 'null'
        decided_at:
          type:
          - string
          - 'null'
          format: date-time
        reasons:
          type: string
          description: Of the approval, return or rejection. The history has the others.
      required:
      - assessment
      - created_at
      - decided_at
      - decided_by
      - id
      - note
      - organisation
      - plan
      - reasons
      - reference
      - reviewing_organisation
      - state
      - submitted_by
    Submitting:
      type: object
      properties:
        assessment:
          type: string
          format: uuid
        reviewing_organisation:
          type: string
          format: uuid
        note:
          type: string
          default: ''
      required:
      - assessment
      - reviewing_organisation
    Support:
      oneOf:
      - $ref: '#/components/schemas/Piers'
      - $ref: '#/components/schemas/StripBase'
      - $ref: '#/components/schemas/CustomSupport'
      - $ref: '#/components/schemas/Wheels'
      discriminator:
        propertyName: type
        mapping:
          piers: '#/components/schemas/Piers'
          strip_base: '#/components/schemas/StripBase'
          custom: '#/components/schemas/CustomSupport'
          wheels: '#/components/schemas/Wheels'
    SupportPoint:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Position in x
        y_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Position in y
        load_kn:
          anyOf:
          - maximum: 10000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Static load
      required:
      - name
      title: SupportPoint
      type: object
    Swing:
      description: One check, as planned and at the corner that is worst for it.
      properties:
        planned:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: Null for a check that arises only under the deviation.
        worst:
          $ref: '#/components/schemas/Check'
        deviation:
          $ref: '#/components/schemas/Deviation'
        turns:
          description: Whether its status becomes worse.
          title: Turns
          type: boolean
      required:
      - planned
      - worst
      - deviation
      - turns
      title: Swing
      type: object
    TableColumn:
      description: |-
        `meaning` is null for a column that is not used. `unit` and `datum` are those of the file.

        A column in doubt is settled by naming it in `columns`.
      properties:
        column:
          title: Column
          type: string
        heading:
          title: Heading
          type: string
        meaning:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Meaning
        title:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
        unit:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Unit
        datum:
          anyOf:
          - $ref: '#/components/schemas/Text'
          - type: 'null'
          default: null
        is_in_doubt:
          default: false
          title: Is In Doubt
          type: boolean
      required:
      - column
      - heading
      - meaning
      - title
      - unit
      - datum
      - is_in_doubt
      title: TableColumn
      type: object
    TablePreview:
      description: |-
        `value` is what the plan's `field` becomes, or null if the table could not be read.

        A fault's `field` is the parameter that would settle it, `file`, or the field of the plan that would be wrong.
      properties:
        field:
          title: Field
          type: string
        sheets:
          default: []
          items:
            type: string
          title: Sheets
          type: array
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Sheet
        columns:
          default: []
          items:
            $ref: '#/components/schemas/TableColumn'
          title: Columns
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/TableRow'
          title: Rows
          type: array
        skipped:
          default: []
          items:
            $ref: '#/components/schemas/SkippedRow'
          title: Skipped
          type: array
        notes:
          default: []
          items:
            $ref: '#/components/schemas/Text'
          title: Notes
          type: array
        faults:
          default: []
          items:
            $ref: '#/components/schemas/Fault'
          title: Faults
          type: array
        value:
          default: null
          title: Value
      required:
      - field
      - sheets
      - sheet
      - columns
      - rows
      - skipped
      - notes
      - faults
      - value
      title: TablePreview
      type: object
    TableRow:
      description: A value for each column, in the plan's units and axes.
      properties:
        row:
          title: Row
          type: integer
        values:
          items:
            anyOf:
            - type: string
            - type: number
            - items:
                type: number
              type: array
            - type: 'null'
          title: Values
          type: array
      required:
      - row
      - values
      title: TableRow
      type: object
    Tank:
      additionalProperties: false
      description: A box, clipped by the hull, or a sounding table. Every use but
        `ballast` is a consumable.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        use:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Use
        density_t_m3:
          anyOf:
          - maximum: 20
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Density
        soundings:
          anyOf:
          - $ref: '#/components/schemas/Soundings'
          - type: 'null'
          default: null
          title: Sounding table
        pump_rate_m3_h:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000
            type: number
          - type: 'null'
          default: null
          title: Pumping rate
      required:
      - name
      title: Tank
      type: object
    Text:
      description: A message in English and Chinese.
      properties:
        en:
          title: En
          type: string
        zh:
          title: Zh
          type: string
      required:
      - en
      - zh
      title: Text
      type: object
    Tier:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        height_m:
          anyOf:
          - maximum: 3.2
            minimum: 1.2
            type: number
          - type: 'null'
          default: null
          title: Height, with the fittings under it
        masses_t:
          anyOf:
          - items:
              maximum: 200
              minimum: 0.1
              type: number
            maxItems: 16
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Mass of each container, from starboard to port
      required:
      - name
      title: Tier
      type: object
    Token:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        prefix:
          type: string
          description: The secret's first characters.
        scopes:
          type: array
          items:
            enum:
            - read
            - design
            - submit
            - review
            - administer
            - tokens
            type: string
            description: |-
              * `read` - read
              * `design` - design
              * `submit` - submit
              * `review` - review
              * `administer` - administer
              * `tokens` - tokens
            x-spec-enum-id: 6ca5e8a94e2ea496
        created_at:
          type: string
          format: date-time
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - created_at
      - expires_at
      - id
      - name
      - prefix
      - scopes
    TokenWithSecret:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        prefix:
          type: string
          description: The secret's first characters.
        scopes:
          type: array
          items:
            enum:
            - read
            - design
            - submit
            - review
            - administer
            - tokens
            type: string
            description: |-
              * `read` - read
              * `design` - design
              * `submit` - submit
              * `review` - review
              * `administer` - administer
              * `tokens` - tokens
            x-spec-enum-id: 6ca5e8a94e2ea496
        created_at:
          type: string
          format: date-time
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
        secret:
          type: string
          description: It is not shown again.
      required:
      - created_at
      - expires_at
      - id
      - name
      - prefix
      - scopes
      - secret
    Transfer:
      additionalProperties: false
      description: How one cargo item comes aboard or goes ashore. The condition's
        own tank fill holds with it stowed.
      properties:
        cargo:
          maxLength: 200
          title: Cargo
          type: string
        method:
          enum:
          - roll
          - skid
          - shore_crane
          - ship_crane
          title: Method
          type: string
        over:
          anyOf:
          - enum:
            - stern
            - bow
            - port
            - starboard
            type: string
          - type: 'null'
          default: null
          title: Edge that the cargo crosses
        bearing_length_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Length over which the load bears while it moves
        carrier_mass_t:
          anyOf:
          - maximum: 1000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Mass of the carrier
        axles:
          anyOf:
          - maximum: 100
            minimum: 2
            type: integer
          - type: 'null'
          default: null
          title: Number of axles, evenly spaced over that length
        tracks_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Wheel tracks or skid ways, from the cargo's centre of gravity
        lift_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Height above its stowed place at which the cargo moves
        quay_height_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the quay above the water
        largest_step_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Largest step that the ramp takes
        hook_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Point of suspension
        crane_x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Base of the crane, in x
        crane_y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Base of the crane, in y
        tank_fill_ashore:
          anyOf:
          - additionalProperties:
              maximum: 1
              minimum: 0
              type: number
            propertyNames:
              maxLength: 200
            type: object
          - type: 'null'
          default: null
          title: Tank fill with the cargo ashore
        tank_fill_boarded:
          anyOf:
          - additionalProperties:
              maximum: 1
              minimum: 0
              type: number
            propertyNames:
              maxLength: 200
            type: object
          - type: 'null'
          default: null
          title: Tank fill with the cargo just aboard
        pumping_time_min:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: Time available for pumping
      required:
      - cargo
      - method
      title: Transfer
      type: object
    Transverse:
      additionalProperties: false
      description: Frames and beams, or web frames, deck transverses and floors. They
        cross the whole surface unless limited.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        every:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Frames from one to the next
        'on':
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: On the plating
        profile:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Profile
        across_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent (y, or z on upright plating)
      required:
      - name
      title: Transverse
      type: object
    Truss:
      additionalProperties: false
      description: 'The diagonals between pillars: along each line of `y_m`, or across
        from each of its positions to the next.'
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        yield_mpa:
          default: 235
          enum:
          - 235
          - 315
          - 355
          - 390
          title: Yield stress
          type: integer
        from_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: From frame
        to_frame:
          anyOf:
          - maximum: 2000
            minimum: -200
            type: integer
          - type: 'null'
          default: null
          title: To frame
        every:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Frames from one to the next
        y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Position in y
        section:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Section
        direction:
          default: along
          enum:
          - along
          - across
          title: Direction
          type: string
        diagonals:
          anyOf:
          - enum:
            - crossed
            - single
            type: string
          - type: 'null'
          default: null
          title: Diagonals
      required:
      - name
      title: Truss
      type: object
    Uncertainty:
      additionalProperties: false
      description: How far each cargo item's mass and centre of gravity may be out,
        either way.
      properties:
        mass_percent:
          default: 0.0
          maximum: 50
          minimum: 0
          title: Uncertainty of the mass
          type: number
        x_m:
          default: 0.0
          maximum: 10
          minimum: 0
          title: Uncertainty of the centre along the ship
          type: number
        y_m:
          default: 0.0
          maximum: 10
          minimum: 0
          title: Uncertainty of the centre across the ship
          type: number
        z_m:
          default: 0.0
          maximum: 10
          minimum: 0
          title: Uncertainty of the centre in height
          type: number
      title: Uncertainty
      type: object
    Vehicle:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in y
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
        mass_t:
          anyOf:
          - maximum: 200
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Mass
        cog_m:
          anyOf:
          - maxItems: 3
            minItems: 3
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Centre of gravity
        axles_x_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Axle
        points_per_side:
          anyOf:
          - maximum: 100
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Securing points on each side
        point_strength_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000
            type: number
          - type: 'null'
          default: null
          title: Strength of a securing point
        point_aperture_mm:
          anyOf:
          - maximum: 200
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Free passage of a securing point
        lashings_per_side:
          anyOf:
          - maximum: 100
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Lashings on each side
        lashing_gear:
          anyOf:
          - items:
              maxLength: 200
              type: string
            maxItems: 10
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Parts of each lashing
        to_vertical_deg:
          anyOf:
          - maximum: 90
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Angle to the vertical
        to_length_deg:
          anyOf:
          - maximum: 90
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Angle to the ship's length, in plan
      required:
      - name
      title: Vehicle
      type: object
    Verification:
      type: object
      properties:
        is_valid:
          type: boolean
          readOnly: true
          description: The approval stands, and nothing is under `differs`.
        differs:
          type: array
          items:
            type: string
          readOnly: true
          description: The parameters that are not those of the issued paper.
        state:
          type: string
          description: '`approved`, `superseded` or `revoked`.'
        number:
          type: string
        reviewing_organisation:
          type: string
        approved_by:
          type: string
        approved_on:
          type: string
          format: date
        cover:
          type: object
          readOnly: true
          description: What its cover says, with any exceptions of the approval.
        sha256:
          type: string
        revision_sha256:
          type: string
        result_sha256:
          type: string
        certificate_sha256:
          type: string
      required:
      - approved_by
      - approved_on
      - certificate_sha256
      - cover
      - differs
      - is_valid
      - number
      - result_sha256
      - reviewing_organisation
      - revision_sha256
      - sha256
      - state
    Vessel:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Name
        type:
          anyOf:
          - enum:
            - deck_ship
            - large_hatch
            type: string
          - type: 'null'
          default: null
          title: Ship type
        length_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Length
        breadth_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Breadth
        depth_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Depth
        design_draught_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Design draught
        frame_spacing_m:
          anyOf:
          - maximum: 1000
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Frame spacing
        frame_zero_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Position of frame 0
        max_speed_kmh:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 200
            type: number
          - type: 'null'
          default: null
          title: Maximum speed
        rudder_areas_m2:
          anyOf:
          - items:
              exclusiveMinimum: 0
              maximum: 100000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Rudder area
        self_propelled:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Self-propelled
        convoy:
          anyOf:
          - $ref: '#/components/schemas/Convoy'
          - type: 'null'
          default: null
          title: Convoy
        turning_acceleration_m_s2:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 20
            type: number
          - type: 'null'
          default: null
          title: Measured turning acceleration
        bilge:
          default: round
          enum:
          - round
          - hard_chine
          title: Bilge
          type: string
        bilge_keel_area_m2:
          default: 0.0
          maximum: 100000
          minimum: 0
          title: Bilge keel area
          type: number
        hull_approval:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Approval of the hull's construction
        hull:
          anyOf:
          - $ref: '#/components/schemas/Hull'
          - type: 'null'
          default: null
          title: Hull
        structure:
          anyOf:
          - $ref: '#/components/schemas/Structure'
          - type: 'null'
          default: null
          title: Structure
        girder:
          anyOf:
          - $ref: '#/components/schemas/Girder'
          - type: 'null'
          default: null
          title: Hull girder
        equipment:
          anyOf:
          - $ref: '#/components/schemas/Equipment'
          - type: 'null'
          default: null
          title: Equipment
        lightship:
          default: []
          items:
            $ref: '#/components/schemas/Weight'
          title: Lightship
          type: array
        tanks:
          default: []
          items:
            $ref: '#/components/schemas/Tank'
          title: Tanks
          type: array
        windage:
          default: []
          items:
            $ref: '#/components/schemas/Windage'
          title: Windage
          type: array
        openings:
          default: []
          items:
            $ref: '#/components/schemas/Opening'
          title: Openings
          type: array
        free_deck:
          default: []
          items:
            $ref: '#/components/schemas/DeckArea'
          maxItems: 50
          title: Free deck
          type: array
        deck_points:
          default: []
          items:
            $ref: '#/components/schemas/DeckPoint'
          maxItems: 500
          title: Permitted deck points
          type: array
        ballast_rate_m3_h:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000
            type: number
          - type: 'null'
          default: null
          title: Capacity of the ballast system
      title: Vessel
      type: object
    VesselVersion:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: integer
        created_at:
          type: string
          format: date-time
        vessel:
          $ref: '#/components/schemas/Vessel'
      required:
      - created_at
      - id
      - number
      - vessel
    Webhook:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        events:
          type: array
          items:
            enum:
            - assessment.finished
            - assessment.error
            - submission.submitted
            - submission.decided
            type: string
            description: |-
              * `assessment.finished` - assessment.finished
              * `assessment.error` - assessment.error
              * `submission.submitted` - submission.submitted
              * `submission.decided` - submission.decided
            x-spec-enum-id: b38b521d198a16ed
        is_active:
          type: boolean
        is_allowed:
          type: boolean
          description: Whether the operator still allows its host.
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - events
      - id
      - is_active
      - is_allowed
      - url
    WebhookSettings:
      type: object
      properties:
        url:
          type: string
          description: On one of the hosts that `webhook-hosts/` lists.
          maxLength: 1000
        events:
          type: array
          items:
            enum:
            - assessment.finished
            - assessment.error
            - submission.submitted
            - submission.decided
            type: string
            description: |-
              * `assessment.finished` - assessment.finished
              * `assessment.error` - assessment.error
              * `submission.submitted` - submission.submitted
              * `submission.decided` - submission.decided
            x-spec-enum-id: b38b521d198a16ed
          default:
          - assessment.finished
          - assessment.error
          - submission.submitted
          - submission.decided
          minItems: 1
        is_active:
          type: boolean
          default: true
      required:
      - url
    WebhookWithSecret:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        events:
          type: array
          items:
            enum:
            - assessment.finished
            - assessment.error
            - submission.submitted
            - submission.decided
            type: string
            description: |-
              * `assessment.finished` - assessment.finished
              * `assessment.error` - assessment.error
              * `submission.submitted` - submission.submitted
              * `submission.decided` - submission.decided
            x-spec-enum-id: b38b521d198a16ed
        is_active:
          type: boolean
        is_allowed:
          type: boolean
          description: Whether the operator still allows its host.
        created_at:
          type: string
          format: date-time
        secret:
          type: string
          description: Verifies signatures. It is not shown again.
      required:
      - created_at
      - events
      - id
      - is_active
      - is_allowed
      - secret
      - url
    Weight:
      additionalProperties: false
      description: A mass spread evenly over a length.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        mass_t:
          anyOf:
          - maximum: 1000000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Mass
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        vcg_m:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Vertical centre of gravity
        tcg_m:
          default: 0.0
          maximum: 1000
          minimum: -1000
          title: Transverse centre of gravity
          type: number
      required:
      - name
      title: Weight
      type: object
    Wheels:
      additionalProperties: false
      description: A vehicle that carries the cargo. The lists give its axles (x)
        and its wheel tracks (y).
      properties:
        deck_z_m:
          anyOf:
          - maximum: 1000
            minimum: -1000
            type: number
          - type: 'null'
          default: null
          title: Height of the deck under the support
        tipping_line_y_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Tipping line
        type:
          const: wheels
          title: Support type
          type: string
        x_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Axle
        y_m:
          anyOf:
          - items:
              maximum: 1000
              minimum: -1000
              type: number
            maxItems: 100
            minItems: 1
            type: array
          - type: 'null'
          default: null
          title: Wheel track
      required:
      - type
      title: Wheels
      type: object
    Windage:
      additionalProperties: false
      description: A rectangle of the side profile above the hull.
      properties:
        name:
          maxLength: 200
          title: Name
          type: string
        x_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in x
        z_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - maximum: 1000
              minimum: -1000
              type: number
            - maximum: 1000
              minimum: -1000
              type: number
            type: array
          - type: 'null'
          default: null
          title: Extent in z
      required:
      - name
      title: Windage
      type: object
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Make a token on the page /tokens/.
  responses:
    Error:
      description: The request is refused.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  parameters:
    Idempotency-Key:
      name: Idempotency-Key
      in: header
      schema:
        type: string
        pattern: ^[!-~]{1,200}$
      description: A repeat with the same key gets the first answer, and does nothing.
    If-Match:
      name: If-Match
      in: header
      schema:
        type: string
      description: An `ETag`. If what it came with has changed since, nothing is done
        and the answer is 412.
    If-None-Match:
      name: If-None-Match
      in: header
      schema:
        type: string
      description: An `ETag`. If the answer would be the same, it is 304.
