# For `promtool test rules`.
rule_files: [alerts.yml]
tests:
  - name: a healthy service raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="ipricing"}', values: 1x60}
      - {series: 'ipricing_attention{kind="no_worker"}', values: 0x10 1x2 0x46}
      - {series: 'ipricing_attention{kind="invalid"}', values: 0x60}
      - {series: ipricing_oldest_pending_job_seconds, values: 30x60}
      - {series: 'ipricing_attempts_total{status="failed"}', values: 0x10 3x49}
    promql_expr_test:
      - expr: count_over_time(ALERTS{alertstate="firing"}[1h])
        eval_time: 60m
        exp_samples: []

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - {series: 'ipricing_attention{kind="source_failing"}', values: 1x30}
      - {series: 'ipricing_attention{kind="invalid"}', values: 2x30}
      - {series: ipricing_oldest_pending_job_seconds, values: 4000x30}
      - {series: 'ipricing_attempts_total{status="failed"}', values: 0+1x30}
    promql_expr_test:
      - expr: sum by (alertname, kind) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - {labels: '{alertname="IpricingDown"}', value: 1}
          - {labels: '{alertname="IpricingStalled", kind="source_failing"}', value: 1}
          - {labels: '{alertname="IpricingNeedsAttention", kind="invalid"}', value: 1}
          - {labels: '{alertname="IpricingBacklogIsOld"}', value: 1}
          - {labels: '{alertname="IpricingAttemptsFail"}', value: 1}
