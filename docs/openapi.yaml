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
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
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
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentList'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: assessments_create
      description: Store a whole plan and assess it. Poll the address in `Location`
        for status and progress.
      parameters:
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/assessments/{id}/pdf/:
    get:
      operationId: assessments_pdf_retrieve
      description: The calculation book, or 409 if the assessment is not finished.
        The first request takes some seconds.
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
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/plans/:
    get:
      operationId: plans_list
      description: The organisation's plans, newest first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      tags:
      - plans
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanSummaryList'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: plans_create
      description: Store a whole plan without assessing it. Its vessel does not join
        the fleet.
      parameters:
      - in: query
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
        name: vessel_version
        schema:
          type: string
          format: uuid
        description: Pins this version of a fleet vessel. The body then needs no `vessel`.
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlan'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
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
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Cargo'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Cargo'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCargo'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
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
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      - token: []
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
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Support'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Support'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Support'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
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
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Condition'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Condition'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCondition'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - plans
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/vessels/:
    get:
      operationId: vessels_list
      description: The fleet, newest first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      tags:
      - vessels
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFleetVesselList'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - vessels
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - vessels
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Vessel'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FleetVessel'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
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
      tags:
      - vessels
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/vessels/{id}/versions/:
    get:
      operationId: vessels_versions_list
      description: Every version of a vessel, newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      tags:
      - vessels
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVesselVersionList'
          description: ''
        4XX:
          description: The request is refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
components:
  schemas:
    Assessment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        plan:
          type: string
          format: uuid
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
      - revision
      - revision_sha256
      - status
      - verdict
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
      required:
      - name
      title: Cargo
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
      required:
      - name
      title: Condition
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
    Hull:
      additionalProperties: false
      description: A wall-sided hull of the vessel's length, breadth and depth.
      properties:
        form:
          enum:
          - box
          - barge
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
      required:
      - form
      title: Hull
      type: object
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
      required:
      - name
      title: Lashing
      type: object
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
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - title
      - updated_at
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
    Result:
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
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
      - verdict
      - product_version
      - editions
      - checks
      - quantities
      - readings
      - steps
      title: Result
      type: object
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
    Tank:
      additionalProperties: false
      description: A box, clipped by the hull. Every use but `ballast` is a consumable.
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
        hull:
          anyOf:
          - $ref: '#/components/schemas/Hull'
          - type: 'null'
          default: null
          title: Hull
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
