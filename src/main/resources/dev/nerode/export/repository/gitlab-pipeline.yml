include:
  - local: /.nerode/gitlab-ci.yml

# GitLab runs a pipeline only if it has a job outside .pre and .post.
# If you add 'stages', name one of them here.
nerode:
  stage: test
