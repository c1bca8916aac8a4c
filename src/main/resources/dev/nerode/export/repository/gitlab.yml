# Written by 'nerode export gitlab'. Checks the answers at each push.
nerode:
  # If the pipeline's stages change, name one of them here, or export again.
  stage: 'STAGE'
  # Starts at once, even if an earlier stage fails.
  needs: []
  # The pipeline's default scripts, services and cache are not meant for this image.
  inherit:
    default: [tags, interruptible, retry]
  image: eclipse-temurin:17-jre
  timeout: 10 minutes
  script:
    # The first run is for the Tests tab. The second is for the log, and decides the job's result.
    - sh .nerode/check.sh --format junit > .nerode/report.xml || true
    - sh .nerode/check.sh
  artifacts:
    when: always
    reports:
      junit: .nerode/report.xml
