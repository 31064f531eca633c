openapi: 3.1.0
info:
  title: shapegate
  version: '1'
  description: |
    Checks the quality of STEP models by the criteria of ISO 10303-59. Upload a model, wait for its inspection, and fetch the report.

    Every number is in mm, mm², mm³ or degrees. Errors are `application/problem+json` (RFC 9457), and `detail` names the cause and the remedy.

    Once a server has keys, send one as `Authorization: Bearer KEY`. A supplier's key sees only its own inspections; an admin key sees all and manages profiles.
servers:
  - url: /
security:
  - key: []
tags:
  - name: Inspections
  - name: Results
  - name: Requirements
  - name: Server

paths:
  /v1/inspections:
    post:
      operationId: createInspection
      tags: [Inspections]
      summary: Upload a model for inspection
      description: |
        The parts may come in any order. Give at most one of `profile`, `criteria` and `declared`; with none, the profile is `exchange`. An answer of 200 or 202 means that the model and the job are safely stored.
      parameters:
        - $ref: '#/components/parameters/Wait'
        - name: Idempotency-Key
          in: header
          description: A repeat with the same key and content gives the same inspection. The same key with other content is refused.
          schema: { type: string, minLength: 1, maxLength: 255 }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/Submission' }
      responses:
        '200': { $ref: '#/components/responses/Ended' }
        '202': { $ref: '#/components/responses/Accepted' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '415': { $ref: '#/components/responses/WrongType' }
        '422': { $ref: '#/components/responses/Unusable' }
        '429': { $ref: '#/components/responses/TooMany' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listInspections
      tags: [Inspections]
      summary: List inspections, newest first
      parameters:
        - name: status
          in: query
          schema: { $ref: '#/components/schemas/InspectionStatus' }
        - name: verdict
          in: query
          schema: { $ref: '#/components/schemas/Verdict' }
        - $ref: '#/components/parameters/Label'
        - $ref: '#/components/parameters/Owner'
        - $ref: '#/components/parameters/Since'
        - $ref: '#/components/parameters/Until'
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 500, default: 50 }
        - name: cursor
          in: query
          description: The `next_cursor` of the page before.
          schema: { type: string, pattern: '^[0-9a-f]{32}$' }
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InspectionPage' }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}:
    get:
      operationId: getInspection
      tags: [Inspections]
      summary: Get an inspection's status
      description: A model with defects is `completed`. `failed` means that it could not be inspected, and `error` says why.
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/Wait'
        - name: If-None-Match
          in: header
          description: The `ETag` of an earlier answer.
          schema: { type: string }
      responses:
        '200':
          description: The inspection.
          headers:
            ETag: { schema: { type: string } }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Inspection' }
        '304': { description: Nothing has changed. }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteInspection
      tags: [Inspections]
      summary: Remove an inspection and its files
      description: Work on it stops.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '204': { description: Removed. }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}/cancel:
    post:
      operationId: cancelInspection
      tags: [Inspections]
      summary: Stop an inspection
      description: Cancelling twice is harmless. An inspection that has completed or failed cannot be cancelled.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The cancelled inspection.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Inspection' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}/events:
    get:
      operationId: followInspection
      tags: [Inspections]
      summary: Follow an inspection by server-sent events
      description: |
        Each event's data is the inspection as JSON. The present state comes first. Events are named `progress` until the last, which is named `end`; then the stream closes. If it closes earlier, reconnect.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The events.
          content:
            text/event-stream:
              schema: { type: string }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}/report:
    get:
      operationId: getReport
      tags: [Results]
      summary: Get the report
      description: |
        `format` chooses the form, or else `Accept` does; the default is JSON. A worker makes `html`, `part59` and `part59-linked` on the first request, and they are kept. The request waits for up to 50 seconds; after a 503, ask again. For a model of several files, Part 59 comes as a zip.
      parameters:
        - $ref: '#/components/parameters/Id'
        - name: format
          in: query
          schema: { $ref: '#/components/schemas/ReportFormat' }
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Report' }
            text/plain:
              schema: { type: string }
            text/html:
              schema: { type: string }
            text/csv:
              schema: { type: string }
            application/xml:
              schema: { type: string }
            model/step:
              schema: { type: string }
            application/zip:
              schema: { type: string, format: binary }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/NotAcceptable' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Unusable' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}/mesh:
    get:
      operationId: getMesh
      tags: [Results]
      summary: Get the model as binary glTF
      description: Faces and edges are tagged with their entity numbers. A worker makes the mesh on the first request, and it is kept. The request waits for up to 50 seconds; after a 503, ask again.
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The mesh.
          content:
            model/gltf-binary:
              schema: { type: string, format: binary }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Unusable' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/inspections/{id}/comparison:
    get:
      operationId: getComparison
      tags: [Results]
      summary: Compare with an earlier revision
      description: Which defects are new, fixed or still there. Defects are matched by part, criterion and position, not by entity number.
      parameters:
        - $ref: '#/components/parameters/Id'
        - name: baseline
          in: query
          required: true
          description: The id of the earlier inspection.
          schema: { type: string }
      responses:
        '200':
          description: The comparison.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Comparison' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Unusable' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/statistics:
    get:
      operationId: getStatistics
      tags: [Results]
      summary: Get pass rates and the commonest defects
      description: Counts the inspections that completed or failed, by the time of their upload.
      parameters:
        - name: group_by
          in: query
          description: The name of a label, such as `supplier`. There is a group for each of its values.
          schema: { type: string, minLength: 1, maxLength: 64 }
        - name: period
          in: query
          description: There is a group for each such period, in UTC. Weeks start on Monday.
          schema: { type: string, enum: [day, week, month] }
        - $ref: '#/components/parameters/Label'
        - $ref: '#/components/parameters/Owner'
        - $ref: '#/components/parameters/Since'
        - $ref: '#/components/parameters/Until'
      responses:
        '200':
          description: The figures.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Statistics' }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/criteria:
    get:
      operationId: listCriteria
      tags: [Requirements]
      summary: List the criteria
      responses:
        '200':
          description: The catalogue, in the order of the standard's clauses.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Criterion' } }
        default: { $ref: '#/components/responses/Problem' }

  /v1/profiles:
    get:
      operationId: listProfiles
      tags: [Requirements]
      summary: List the built-in and stored profiles
      responses:
        '200':
          description: The profiles.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/ProfileSummary' } }
        default: { $ref: '#/components/responses/Problem' }

  /v1/profiles/{name}:
    get:
      operationId: getProfile
      tags: [Requirements]
      summary: Get a profile
      description: The profile comes resolved, with every criterion and setting written out. `format` chooses the form, or else `Accept` does.
      parameters:
        - $ref: '#/components/parameters/ProfileName'
        - name: format
          in: query
          schema: { type: string, enum: [json, part59] }
      responses:
        '200':
          description: The profile.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Requirement' }
            model/step:
              schema: { type: string }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: putProfile
      tags: [Requirements]
      summary: Store a profile
      description: The body is a requirement as JSON or as a Part 59 file, told apart by content. Inspections already accepted keep the requirement that they were given.
      security:
        - key: [admin]
      parameters:
        - $ref: '#/components/parameters/ProfileName'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Requirement' }
          model/step:
            schema: { type: string }
      responses:
        '200': { $ref: '#/components/responses/StoredProfile' }
        '201': { $ref: '#/components/responses/StoredProfile' }
        '409': { $ref: '#/components/responses/Conflict' }
        '422': { $ref: '#/components/responses/Unusable' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteProfile
      tags: [Requirements]
      summary: Remove a stored profile
      description: A built-in profile cannot be removed, nor can one that another profile extends.
      security:
        - key: [admin]
      parameters:
        - $ref: '#/components/parameters/ProfileName'
      responses:
        '204': { description: Removed. }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Conflict' }
        default: { $ref: '#/components/responses/Problem' }

  /v1/caller:
    get:
      operationId: getCaller
      tags: [Server]
      summary: Say whose key this is
      responses:
        '200':
          description: The caller.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Caller' }
        default: { $ref: '#/components/responses/Problem' }

  /healthz:
    get:
      operationId: getHealth
      tags: [Server]
      summary: Say that the process is alive
      security: []
      responses:
        '200': { $ref: '#/components/responses/Ok' }
        default: { $ref: '#/components/responses/Problem' }

  /readyz:
    get:
      operationId: getReadiness
      tags: [Server]
      summary: Say whether uploads can be accepted
      description: It is ready without any worker.
      security: []
      responses:
        '200': { $ref: '#/components/responses/Ok' }
        '503': { $ref: '#/components/responses/Unavailable' }
        default: { $ref: '#/components/responses/Problem' }

  /metrics:
    get:
      operationId: getMetrics
      tags: [Server]
      summary: Get metrics for Prometheus
      security:
        - key: [admin]
      responses:
        '200':
          description: The metrics.
          content:
            text/plain:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }

  /openapi.json:
    get:
      operationId: getApiDocument
      tags: [Server]
      summary: Get this document
      security: []
      responses:
        '200':
          description: The document.
          content:
            application/json:
              schema: { type: object, additionalProperties: true }
        default: { $ref: '#/components/responses/Problem' }

  /docs:
    get:
      operationId: getApiPage
      tags: [Server]
      summary: Read this document as a page
      security: []
      responses:
        '200':
          description: The page.
          content:
            text/html:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }

webhooks:
  inspectionEnded:
    post:
      summary: An inspection has ended
      description: |
        Sent to the upload's `callback_url`, signed in the Standard Webhooks way with the `webhook_secret` of `/v1/caller`. It is sent at least once; repeats have the same `webhook-id`.
      security: []
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookEvent' }
      responses:
        2XX:
          { description: 'Received. Any other answer, a redirect included, is retried with back-off for about a day.' }

components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: A key from `shapegate keys create`. A server that has no keys asks for none.

  parameters:
    Id:
      name: id
      in: path
      required: true
      schema: { type: string }
    ProfileName:
      name: name
      in: path
      required: true
      description: Lower-case letters, digits, dots, dashes and underscores.
      schema: { type: string, pattern: '^[a-z0-9][a-z0-9._-]{0,63}$' }
    Wait:
      name: wait
      in: query
      description: Hold the answer until the inspection ends, for at most this many seconds.
      schema: { type: number, minimum: 0, maximum: 3600 }
    Label:
      name: label
      in: query
      description: Only those with this label, as `name:value`. It may be repeated.
      schema: { type: array, maxItems: 20, items: { type: string, pattern: '^[^:]+:' } }
    Owner:
      name: owner
      in: query
      description: Only those uploaded with a key of this name.
      schema: { type: string }
    Since:
      name: since
      in: query
      description: Only those uploaded at or after this time (RFC 3339, or a date in UTC).
      schema: { $ref: '#/components/schemas/Moment' }
    Until:
      name: until
      in: query
      description: Only those uploaded before this time.
      schema: { $ref: '#/components/schemas/Moment' }

  responses:
    Accepted:
      description: The inspection is accepted.
      headers:
        Location: { schema: { type: string } }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Inspection' }
    Ended:
      description: The inspection ended within `wait`.
      headers:
        Location: { schema: { type: string } }
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Inspection' }
    StoredProfile:
      description: The profile as resolved; 201 if it is new.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Requirement' }
    Ok:
      description: It is.
      content:
        application/json:
          schema: { type: object, required: [status], properties: { status: { const: ok } } }
    Problem:
      description: 401 without a valid key, 403 if the key may not do this, 429 past the rate limit, 503 while a store is down, 507 if the disk is full.
      content: &problem
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
    BadRequest: { description: The request is malformed., content: *problem }
    NotFound: { description: 'There is no such thing, or it belongs to another key.', content: *problem }
    NotAcceptable: { description: No form of the report fits `Accept`., content: *problem }
    Conflict: { description: Its present state does not allow this., content: *problem }
    TooLarge: { description: The upload is past the server's limit., content: *problem }
    WrongType: { description: 'The body is not multipart, or the model is no STEP file.', content: *problem }
    Unusable: { description: 'The request is well formed, but cannot be carried out.', content: *problem }
    TooMany:
      description: The key is past its rate limit, or has too many inspections waiting.
      headers:
        Retry-After: { schema: { type: integer } }
      content: *problem
    Unavailable:
      description: Not now; ask again.
      headers:
        Retry-After: { schema: { type: integer } }
      content: *problem

  schemas:
    Problem:
      type: object
      required: [type, title, status, code, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        code:
          {
            type: string,
            description: 'The kind of problem, for programs: `not_step`, `invalid_requirement`, `queue_full` and so on.',
          }
        detail: { type: string, description: 'The cause and the remedy, for people.' }

    Moment:
      anyOf: [{ type: string, format: date-time }, { type: string, format: date }]

    Submission:
      type: object
      required: [model]
      additionalProperties: false
      properties:
        model:
          {
            type: string,
            format: binary,
            description: 'A STEP file, plain, gzipped or zipped. A zip may hold an assembly with its part files.',
          }
        profile: { type: string, description: The name of a built-in or stored profile. }
        criteria: { type: string, description: 'A requirement as JSON or Part 59, in a field or a file.' }
        declared: { type: boolean, description: Check the model against the Part 59 declaration that it carries. }
        max_defects: { $ref: '#/components/schemas/MaxDefects' }
        labels: { $ref: '#/components/schemas/Labels' }
        callback_url:
          {
            type: string,
            maxLength: 2000,
            description: Gets a webhook when the inspection ends. Its host must be on the server's allow-list.,
          }

    MaxDefects:
      description: How many defects the report lists for each criterion, or `all`.
      anyOf: [{ type: integer, minimum: 0 }, { const: all }]

    Labels:
      type: object
      description: Your own names and values, such as `part_number`, `revision` and `supplier`. A supplier's key gets its name as `supplier` unless it gives one.
      maxProperties: 20
      propertyNames: { pattern: '^[^:]{1,64}$' }
      additionalProperties: { type: string, maxLength: 256 }

    InspectionStatus:
      type: string
      enum: [queued, running, completed, failed, cancelled]

    Verdict:
      type: string
      enum: [pass, warn, fail, incomplete]

    Severity:
      type: string
      enum: [error, warning]

    ReportFormat:
      type: string
      enum: [json, text, html, csv, junit, part59, part59-linked]

    Inspection:
      type: object
      additionalProperties: false
      required:
        [
          id,
          status,
          progress,
          verdict,
          summary,
          error,
          labels,
          model,
          requirement_name,
          owner,
          callback,
          created_at,
          started_at,
          finished_at,
        ]
      properties:
        id: { type: string }
        status: { $ref: '#/components/schemas/InspectionStatus' }
        progress: { $ref: '#/components/schemas/Progress' }
        verdict:
          oneOf: [{ $ref: '#/components/schemas/Verdict' }, { type: 'null' }]
        summary:
          oneOf: [{ $ref: '#/components/schemas/Summary' }, { type: 'null' }]
        error:
          oneOf: [{ $ref: '#/components/schemas/Failure' }, { type: 'null' }]
        labels: { $ref: '#/components/schemas/Labels' }
        model:
          type: object
          required: [name, bytes, sha256]
          properties:
            name: { type: string }
            bytes: { type: integer }
            sha256: { type: string }
        requirement_name:
          { type: [string, 'null'], description: The name of the profile or requirement. The report holds all of it. }
        owner: { type: [string, 'null'], description: The name of the key that uploaded it. }
        callback:
          oneOf: [{ $ref: '#/components/schemas/Callback' }, { type: 'null' }]
        created_at: { type: string, format: date-time }
        started_at: { type: [string, 'null'], format: date-time }
        finished_at: { type: [string, 'null'], format: date-time }

    Progress:
      type: object
      required: [stage, fraction]
      properties:
        stage: { type: string, enum: [queued, reading, inspecting, ended] }
        fraction: { type: number, minimum: 0, maximum: 1, description: Of the whole inspection. }

    Summary:
      type: object
      required: [errors, warnings, not_inspected, defects]
      properties:
        errors: { type: integer, description: Defects of severity error. }
        warnings: { type: integer, description: Defects of severity warning. }
        not_inspected: { type: integer, description: 'Elements that could not be measured, summed over the criteria.' }
        defects:
          type: object
          description: The number of defects of each criterion that found any.
          additionalProperties: { type: integer }

    Failure:
      type: object
      required: [code, detail]
      properties:
        code:
          type: string
          enum:
            [
              not_step,
              unreadable_model,
              invalid_requirement,
              limit_exceeded,
              time_limit,
              memory_limit,
              interrupted,
              storage_full,
              internal,
            ]
        detail: { type: string }

    Callback:
      type: object
      required: [status, attempts, last_error]
      properties:
        status: { type: string, enum: [pending, delivered, abandoned] }
        attempts: { type: integer }
        last_error: { type: [string, 'null'] }

    WebhookEvent:
      type: object
      required: [type, timestamp, data]
      properties:
        type: { type: string, enum: [inspection.completed, inspection.failed, inspection.cancelled] }
        timestamp: { type: string, format: date-time }
        data: { $ref: '#/components/schemas/Inspection' }

    InspectionPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Inspection' } }
        next_cursor: { type: [string, 'null'], description: Null on the last page. }

    Caller:
      type: object
      required: [name, role, webhook_secret]
      properties:
        name: { type: [string, 'null'], description: Null on a server without keys. }
        role: { type: string, enum: [admin, supplier] }
        webhook_secret:
          { type: [string, 'null'], description: Signs this caller's webhooks. Null if the server sends none. }

    Statistics:
      type: object
      required: [total, groups]
      properties:
        total: { $ref: '#/components/schemas/Tally' }
        groups:
          type: array
          description: By label value, then by period. Empty unless `group_by` or `period` is given.
          items: { $ref: '#/components/schemas/StatisticsGroup' }

    StatisticsGroup:
      allOf:
        - type: object
          required: [label, period]
          properties:
            label:
              {
                type: [string, 'null'],
                description: The value of the `group_by` label; null for inspections without it.,
              }
            period: { type: [string, 'null'], format: date, description: The first day of the period. }
        - $ref: '#/components/schemas/Tally'

    Tally:
      type: object
      required: [completed, failed, verdicts, pass_rate, commonest_defects]
      properties:
        completed: { type: integer }
        failed: { type: integer, description: Models that could not be inspected. }
        verdicts:
          type: object
          required: [pass, warn, fail, incomplete]
          properties:
            pass: { type: integer }
            warn: { type: integer }
            fail: { type: integer }
            incomplete: { type: integer }
        pass_rate:
          {
            type: [number, 'null'],
            description: 'The share of the completed whose verdict is `pass` or `warn`, from 0 to 1.',
          }
        commonest_defects:
          type: array
          description: The ten criteria that found defects in most inspections.
          items:
            type: object
            required: [criterion, inspections, defects]
            properties:
              criterion: { type: string }
              inspections: { type: integer }
              defects: { type: integer }

    Criterion:
      type: object
      required: [name, codes, summary, remedy, measures]
      properties:
        name: { type: string }
        clause: { type: string, description: Of ISO 10303-59. }
        parent: { type: string, description: Its abstract class in the standard. }
        codes: { type: array, items: { type: string }, description: SASIG codes. }
        summary: { type: string, description: What is wrong and why it matters. }
        remedy: { type: string, description: How to mend it in CAD. }
        measures: { type: string, description: What is measured. }
        decisions: { type: array, items: { type: string }, description: The choices made where the standard is silent. }
        threshold: { $ref: '#/components/schemas/Threshold' }
        threshold_2: { $ref: '#/components/schemas/Threshold' }
        attributes:
          type: object
          additionalProperties:
            type: object
            required: [quantity, default, summary]
            properties:
              quantity: { type: string }
              default: { type: number }
              summary: { type: string }
        options: { type: object, additionalProperties: { type: string } }
        accuracy: { type: string, description: The quantity of its specific accuracy. }

    Threshold:
      type: object
      description: Defects are the values up to an `upper` limit, from a `lower` limit, or inside a `range`, the limits included.
      required: [limit, quantity, default]
      properties:
        limit: { type: string, enum: [upper, lower, range] }
        quantity: { type: string }
        unit: { type: string }
        default:
          oneOf: [{ type: number }, { $ref: '#/components/schemas/Range' }]

    Range:
      type: object
      required: [min, max]
      properties:
        min: { type: number }
        max: { type: number }

    ProfileSummary:
      type: object
      required: [name, built_in, default]
      properties:
        name: { type: string }
        description: { type: string }
        built_in: { type: boolean }
        default: { type: boolean, description: It runs when an upload names no requirement. }

    Amount:
      description: A number, or a string with a unit such as `0.0004 in`.
      type: [number, string]

    Requirement:
      type: object
      properties:
        format: { const: 1 }
        name: { type: string }
        description: { type: string }
        extends: { type: string, description: A profile whose entries these replace or add to. }
        accuracy: { type: object, additionalProperties: { $ref: '#/components/schemas/Amount' } }
        report:
          type: object
          properties:
            detail: { type: string, enum: [summary, detailed] }
            max_defects: { $ref: '#/components/schemas/MaxDefects' }
            order: { type: string, enum: [extremity, detected] }
        criteria: { type: array, items: { $ref: '#/components/schemas/RequirementEntry' } }

    RequirementEntry:
      type: object
      description: Further keys are the criterion's own attributes and options.
      required: [criterion]
      additionalProperties: true
      properties:
        criterion: { type: string, description: 'A criterion, an abstract class or a SASIG code.' }
        severity: { type: string, enum: [error, warning, 'off'] }
        threshold:
          oneOf:
            - $ref: '#/components/schemas/Amount'
            - type: object
              required: [min, max]
              properties:
                min: { $ref: '#/components/schemas/Amount' }
                max: { $ref: '#/components/schemas/Amount' }
        threshold_2: { $ref: '#/components/schemas/Amount' }
        accuracy:
          oneOf:
            - $ref: '#/components/schemas/Amount'
            - { type: object, additionalProperties: { $ref: '#/components/schemas/Amount' } }

    Report:
      type: object
      required: [format, verdict, software, model, requirement, results, notices, timing]
      properties:
        format: { const: 1 }
        verdict: { $ref: '#/components/schemas/Verdict' }
        software:
          type: object
          required: [name, version]
          properties:
            name: { type: string }
            version: { type: string }
        model: { $ref: '#/components/schemas/ModelSummary' }
        requirement:
          allOf:
            - $ref: '#/components/schemas/Requirement'
            - type: object
              required: [criteria]
              properties:
                criteria: { type: array, items: { $ref: '#/components/schemas/RequirementEntry' } }
        results:
          type: array
          description: One for each entry of `requirement.criteria`, in that order.
          items: { $ref: '#/components/schemas/CriterionResult' }
        notices: { type: array, items: { $ref: '#/components/schemas/Notice' } }
        timing:
          type: object
          required: [read_ms, inspect_ms]
          properties:
            read_ms: { type: number }
            inspect_ms: { type: number }

    ModelSummary:
      type: object
      required: [name, sha256, bytes, schema, exporter, counts]
      properties:
        name: { type: string }
        sha256: { type: string }
        bytes: { type: integer }
        schema: { type: string }
        exporter: { type: string }
        counts:
          type: object
          required: [parts, solids, shells, faces, edges, vertices]
          properties:
            parts: { type: integer }
            solids: { type: integer }
            shells: { type: integer }
            faces: { type: integer }
            edges: { type: integer }
            vertices: { type: integer }

    CriterionResult:
      type: object
      required: [criterion, codes, severity, status, inspected, defect_count, defects, not_inspected]
      properties:
        criterion: { type: string }
        codes: { type: array, items: { type: string } }
        severity: { $ref: '#/components/schemas/Severity' }
        status: { type: string, enum: [pass, fail, incomplete] }
        unit: { type: string }
        inspected: { type: integer }
        defect_count: { type: integer, description: 'All of them, even when `defects` is cut short.' }
        worst: { $ref: '#/components/schemas/Value' }
        defects: { type: array, items: { $ref: '#/components/schemas/Defect' } }
        not_inspected: { type: array, items: { $ref: '#/components/schemas/NotInspected' } }

    Value:
      description: A measured value, or a pair with the angle first.
      oneOf:
        - type: number
        - { type: array, prefixItems: [{ type: number }, { type: number }], minItems: 2, maxItems: 2 }

    Point:
      description: In mm, in the part's own frame.
      type: array
      prefixItems: [{ type: number }, { type: number }, { type: number }]
      minItems: 3
      maxItems: 3

    Elements:
      description: Entity numbers.
      type: array
      items: { type: integer }

    Defect:
      type: object
      required: [elements, part, kind, extremes]
      properties:
        elements: { $ref: '#/components/schemas/Elements' }
        part: { type: string }
        file: { type: string, description: In a model of several files. }
        kind: { type: string, description: '`edge`, `face`, `shell` and so on.' }
        value: { $ref: '#/components/schemas/Value' }
        position: { $ref: '#/components/schemas/Point' }
        extremes:
          type: array
          items:
            type: object
            required: [elements, points]
            properties:
              elements: { $ref: '#/components/schemas/Elements' }
              value: { $ref: '#/components/schemas/Value' }
              points: { type: array, items: { $ref: '#/components/schemas/Point' } }
        rule: { type: string }
        message: { type: string }
        property: { type: string }
        stated:
          oneOf: [{ type: number }, { type: array, items: { type: number } }]
        measured:
          oneOf: [{ type: number }, { type: array, items: { type: number } }]

    NotInspected:
      type: object
      required: [elements, part, reason]
      properties:
        elements: { $ref: '#/components/schemas/Elements' }
        part: { type: string }
        file: { type: string }
        reason: { type: string }

    Notice:
      type: object
      required: [message]
      properties:
        message: { type: string }
        incomplete: { const: true, description: This alone keeps the verdict from being better than `incomplete`. }
        element: { type: integer }
        line: { type: integer }
        file: { type: string }

    Comparison:
      type: object
      required: [format, baseline, current, summary, results]
      properties:
        format: { const: 1 }
        baseline: { $ref: '#/components/schemas/Revision' }
        current: { $ref: '#/components/schemas/Revision' }
        summary:
          type: object
          required: [new, worse, remaining, fixed, undetermined, unlisted]
          properties:
            new: { type: integer }
            worse: { type: integer }
            remaining: { type: integer }
            fixed: { type: integer }
            undetermined: { type: integer }
            unlisted: { type: integer }
        results:
          type: array
          description: One for each result of the current report, in its order; then those that only the baseline has.
          items: { $ref: '#/components/schemas/CriterionComparison' }

    Revision:
      type: object
      required: [name, sha256, verdict]
      properties:
        name: { type: string }
        sha256: { type: string }
        verdict: { $ref: '#/components/schemas/Verdict' }

    CriterionComparison:
      type: object
      required: [criterion, severity, new, worse, remaining, fixed, undetermined, unlisted]
      properties:
        criterion: { type: string }
        severity: { $ref: '#/components/schemas/Severity' }
        unit: { type: string }
        new: { type: array, items: { $ref: '#/components/schemas/Defect' } }
        worse: { type: array, items: { $ref: '#/components/schemas/DefectPair' } }
        remaining:
          type: array
          description: Still there, and no worse.
          items: { $ref: '#/components/schemas/DefectPair' }
        fixed: { type: array, items: { $ref: '#/components/schemas/Defect' } }
        undetermined:
          type: array
          description: Defects of one revision that the report on the other could not have shown.
          items:
            type: object
            required: [side, defect, reason]
            properties:
              side: { type: string, enum: [baseline, current] }
              defect: { $ref: '#/components/schemas/Defect' }
              reason: { type: string }
        unlisted:
          type: object
          description: How many defects each report counts but does not list. Upload with `max_defects=all` to have none.
          required: [baseline, current]
          properties:
            baseline: { type: integer }
            current: { type: integer }

    DefectPair:
      type: object
      required: [baseline, current]
      properties:
        baseline: { $ref: '#/components/schemas/Defect' }
        current: { $ref: '#/components/schemas/Defect' }
