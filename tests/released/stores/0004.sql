--
-- PostgreSQL database dump
--


-- Dumped from database version 18.6
-- Dumped by pg_dump version 18.6

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: analytics; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA analytics;


--
-- Name: annual_growth(double precision, integer); Type: FUNCTION; Schema: analytics; Owner: -
--

CREATE FUNCTION analytics.annual_growth(growth double precision, days integer) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
    SELECT CASE
        WHEN days <= 0 THEN NULL
        WHEN growth = 0 THEN 0
        WHEN abs(ln(growth) * 365.25 / days) < 690 THEN exp(ln(growth) * 365.25 / days)
    END
$$;


--
-- Name: growth(numeric, numeric); Type: FUNCTION; Schema: analytics; Owner: -
--

CREATE FUNCTION analytics.growth(before numeric, after numeric) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
    SELECT CASE
        WHEN before <= 0 OR after > before * 1e300 THEN NULL
        WHEN after > 0 AND after * 1e300 < before THEN NULL
        ELSE (after / before)::float8
    END
$$;


--
-- Name: quantile(numeric[], numeric); Type: FUNCTION; Schema: analytics; Owner: -
--

CREATE FUNCTION analytics.quantile(sorted numeric[], fraction numeric) RETURNS numeric
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
    SELECT trim_scale(sorted[floor(at)] + (at - floor(at)) * (sorted[ceil(at)] - sorted[floor(at)]))
    FROM (SELECT 1 + (cardinality(sorted) - 1) * fraction AS at) AS position
$$;


--
-- Name: trend(text, integer, integer, boolean); Type: FUNCTION; Schema: analytics; Owner: -
--

CREATE FUNCTION analytics.trend(of_metric text, first_year integer DEFAULT NULL::integer, last_year integer DEFAULT NULL::integer, paired boolean DEFAULT false) RETURNS TABLE(currency text, year integer, n integer, mean numeric, median numeric, q1 numeric, q3 numeric, min numeric, max numeric, lower_whisker numeric, upper_whisker numeric, outliers text[], outlier_values numeric[], sample numeric[])
    LANGUAGE sql STABLE
    AS $$
    WITH known AS (
        SELECT saas, year, currency, value FROM analytics.yearly_values
        WHERE metric = of_metric AND value IS NOT NULL
          AND coalesce(year >= first_year, true) AND coalesce(year <= last_year, true)
    ), in_both AS (
        SELECT saas, coalesce(currency, '') FROM (
            SELECT *, min(year) OVER w AS earliest, max(year) OVER w AS latest
            FROM known WINDOW w AS (PARTITION BY currency)
        ) AS spanned
        GROUP BY 1, 2 HAVING bool_or(year = earliest) AND bool_or(year = latest)
    ), years AS (
        SELECT currency, year, count(*)::int AS n,
               trim_scale(round(avg(value), greatest(4, max(scale(value)) + 2))) AS mean,
               array_agg(value ORDER BY value, saas) AS sample,
               array_agg(saas ORDER BY value, saas) AS names
        FROM known WHERE NOT paired OR (saas, coalesce(currency, '')) IN (SELECT * FROM in_both)
        GROUP BY currency, year
    ), quartiles AS MATERIALIZED (
        SELECT *, analytics.quantile(sample, 0.25) AS q1, analytics.quantile(sample, 0.75) AS q3
        FROM years
    )
    SELECT currency, year, n, mean, analytics.quantile(sample, 0.5), q1, q3, sample[1], sample[n],
           spread.*, sample
    FROM quartiles, LATERAL (
        SELECT min(value) FILTER (WHERE is_usual), max(value) FILTER (WHERE is_usual),
               coalesce(array_agg(saas) FILTER (WHERE NOT is_usual), '{}'),
               coalesce(array_agg(value) FILTER (WHERE NOT is_usual), '{}')
        FROM (
            SELECT *, value BETWEEN q1 - 1.5 * (q3 - q1) AND q3 + 1.5 * (q3 - q1) AS is_usual
            FROM unnest(names, sample) AS member (saas, value) OFFSET 0
        ) AS members
    ) AS spread
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    type text NOT NULL,
    saas text COLLATE pg_catalog."C",
    date date,
    summary text NOT NULL,
    data jsonb NOT NULL
);


--
-- Name: events; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.events AS
 SELECT id,
    at,
    type,
    saas,
    date,
    summary,
    data
   FROM public.events;


--
-- Name: contents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.contents (
    hash text NOT NULL COLLATE pg_catalog."C",
    original bytea NOT NULL,
    parsed bytea NOT NULL,
    parsed_by integer NOT NULL,
    name text NOT NULL,
    currency text NOT NULL,
    syntax text NOT NULL,
    stored_at timestamp with time zone DEFAULT now() NOT NULL,
    created date,
    label text,
    label_order text COLLATE pg_catalog."C"
);


--
-- Name: figures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.figures (
    content_hash text NOT NULL COLLATE pg_catalog."C",
    status text DEFAULT 'pending'::text NOT NULL,
    valid boolean,
    errors integer,
    warnings integer,
    features integer,
    usage_limits integer,
    plans integer,
    add_ons integer,
    evaluation_space integer,
    common_features integer,
    specific_features integer,
    free_plans integer,
    paid_plans integer,
    on_request_plans integer,
    replacing_add_ons integer,
    extending_add_ons integer,
    configurations numeric,
    max_configurations numeric,
    priced_configurations numeric,
    min_cost numeric,
    max_cost numeric,
    features_by_type json,
    features_by_integration_type json,
    features_by_automation_type json,
    usage_limits_by_type json,
    by_plan json,
    by_add_on json,
    custom jsonb,
    ignored text[] DEFAULT '{}'::text[] NOT NULL
);


--
-- Name: model_sets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.model_sets (
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    code_version integer NOT NULL,
    files jsonb NOT NULL,
    built_in_fingerprint text NOT NULL COLLATE pg_catalog."C",
    own_fingerprints jsonb NOT NULL,
    own_costs text[] NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    activated_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: versions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.versions (
    id bigint NOT NULL,
    saas text NOT NULL COLLATE pg_catalog."C",
    date date NOT NULL,
    content_hash text NOT NULL COLLATE pg_catalog."C",
    retired_at timestamp with time zone,
    announced_hash text,
    announced_valid boolean
);


--
-- Name: version_metrics; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.version_metrics AS
 SELECT v.saas,
    c.name,
    v.date,
    f.status,
    c.currency,
    c.syntax,
    f.valid,
    f.errors,
    (f.warnings + (((LEAST(c.created, v.date) > CURRENT_DATE) AND ('future-date'::text <> ALL (f.ignored))))::integer) AS warnings,
    f.features,
    f.usage_limits,
    f.plans,
    f.add_ons,
    f.configurations,
    f.max_configurations,
    f.priced_configurations,
    f.min_cost,
    f.max_cost,
    f.evaluation_space,
    f.common_features,
    f.specific_features,
    f.free_plans,
    f.paid_plans,
    f.on_request_plans,
    f.replacing_add_ons,
    f.extending_add_ons,
    f.features_by_type,
    f.features_by_integration_type,
    f.features_by_automation_type,
    f.usage_limits_by_type,
    f.by_plan,
    f.by_add_on,
    (COALESCE(( SELECT jsonb_object_agg(name.name, NULL::text) AS jsonb_object_agg
           FROM public.model_sets,
            LATERAL jsonb_object_keys(model_sets.own_fingerprints) name(name)
          WHERE model_sets.is_active), '{}'::jsonb) || COALESCE(f.custom, '{}'::jsonb)) AS custom
   FROM ((public.versions v
     LEFT JOIN public.contents c ON ((c.hash = v.content_hash)))
     LEFT JOIN public.figures f USING (content_hash))
  WHERE (v.retired_at IS NULL);


--
-- Name: evolution; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.evolution AS
 SELECT saas,
    name,
    date,
    status,
    currency,
    syntax,
    valid,
    errors,
    warnings,
    features,
    usage_limits,
    plans,
    add_ons,
    configurations,
    max_configurations,
    priced_configurations,
    min_cost,
    max_cost,
    evaluation_space,
    common_features,
    specific_features,
    free_plans,
    paid_plans,
    on_request_plans,
    replacing_add_ons,
    extending_add_ons,
    features_by_type,
    features_by_integration_type,
    features_by_automation_type,
    usage_limits_by_type,
    by_plan,
    by_add_on,
    previous_date,
    (date - previous_date) AS days,
    (currency <> previous_currency) AS currency_changed,
    (configurations - old_configurations) AS configurations_change,
    analytics.growth(old_configurations, configurations) AS configurations_growth,
    analytics.annual_growth(analytics.growth(old_configurations, configurations), (date - previous_date)) AS configurations_annual_growth,
    (features - old_features) AS features_change,
    analytics.growth((old_features)::numeric, (features)::numeric) AS features_growth,
    analytics.annual_growth(analytics.growth((old_features)::numeric, (features)::numeric), (date - previous_date)) AS features_annual_growth,
    (usage_limits - old_usage_limits) AS usage_limits_change,
    analytics.growth((old_usage_limits)::numeric, (usage_limits)::numeric) AS usage_limits_growth,
    analytics.annual_growth(analytics.growth((old_usage_limits)::numeric, (usage_limits)::numeric), (date - previous_date)) AS usage_limits_annual_growth,
    (plans - old_plans) AS plans_change,
    analytics.growth((old_plans)::numeric, (plans)::numeric) AS plans_growth,
    analytics.annual_growth(analytics.growth((old_plans)::numeric, (plans)::numeric), (date - previous_date)) AS plans_annual_growth,
    (add_ons - old_add_ons) AS add_ons_change,
    analytics.growth((old_add_ons)::numeric, (add_ons)::numeric) AS add_ons_growth,
    analytics.annual_growth(analytics.growth((old_add_ons)::numeric, (add_ons)::numeric), (date - previous_date)) AS add_ons_annual_growth,
    (evaluation_space - old_evaluation_space) AS evaluation_space_change,
    analytics.growth((old_evaluation_space)::numeric, (evaluation_space)::numeric) AS evaluation_space_growth,
    analytics.annual_growth(analytics.growth((old_evaluation_space)::numeric, (evaluation_space)::numeric), (date - previous_date)) AS evaluation_space_annual_growth,
    (min_cost - old_min_cost) AS min_cost_change,
    analytics.growth(old_min_cost, min_cost) AS min_cost_growth,
    analytics.annual_growth(analytics.growth(old_min_cost, min_cost), (date - previous_date)) AS min_cost_annual_growth,
    (max_cost - old_max_cost) AS max_cost_change,
    analytics.growth(old_max_cost, max_cost) AS max_cost_growth,
    analytics.annual_growth(analytics.growth(old_max_cost, max_cost), (date - previous_date)) AS max_cost_annual_growth,
    custom
   FROM ( SELECT version_metrics.saas,
            version_metrics.name,
            version_metrics.date,
            version_metrics.status,
            version_metrics.currency,
            version_metrics.syntax,
            version_metrics.valid,
            version_metrics.errors,
            version_metrics.warnings,
            version_metrics.features,
            version_metrics.usage_limits,
            version_metrics.plans,
            version_metrics.add_ons,
            version_metrics.configurations,
            version_metrics.max_configurations,
            version_metrics.priced_configurations,
            version_metrics.min_cost,
            version_metrics.max_cost,
            version_metrics.evaluation_space,
            version_metrics.common_features,
            version_metrics.specific_features,
            version_metrics.free_plans,
            version_metrics.paid_plans,
            version_metrics.on_request_plans,
            version_metrics.replacing_add_ons,
            version_metrics.extending_add_ons,
            version_metrics.features_by_type,
            version_metrics.features_by_integration_type,
            version_metrics.features_by_automation_type,
            version_metrics.usage_limits_by_type,
            version_metrics.by_plan,
            version_metrics.by_add_on,
            version_metrics.custom,
            lag(version_metrics.date) OVER w AS previous_date,
            lag(version_metrics.currency) OVER w AS previous_currency,
            lag(version_metrics.configurations) OVER w AS old_configurations,
            lag(version_metrics.features) OVER w AS old_features,
            lag(version_metrics.usage_limits) OVER w AS old_usage_limits,
            lag(version_metrics.plans) OVER w AS old_plans,
            lag(version_metrics.add_ons) OVER w AS old_add_ons,
            lag(version_metrics.evaluation_space) OVER w AS old_evaluation_space,
                CASE
                    WHEN (lag(version_metrics.currency) OVER w = version_metrics.currency) THEN lag(version_metrics.min_cost) OVER w
                    ELSE NULL::numeric
                END AS old_min_cost,
                CASE
                    WHEN (lag(version_metrics.currency) OVER w = version_metrics.currency) THEN lag(version_metrics.max_cost) OVER w
                    ELSE NULL::numeric
                END AS old_max_cost
           FROM analytics.version_metrics
          WINDOW w AS (PARTITION BY version_metrics.saas ORDER BY version_metrics.date)) with_previous;


--
-- Name: analyses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.analyses (
    id bigint NOT NULL,
    content_hash text NOT NULL COLLATE pg_catalog."C",
    question_key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    operation text NOT NULL,
    parameters jsonb NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    priority smallint NOT NULL,
    batch_limit smallint NOT NULL,
    attempts smallint DEFAULT '0'::smallint NOT NULL,
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    not_before timestamp with time zone DEFAULT now() NOT NULL,
    batch_id bigint,
    status text,
    result json,
    headline text,
    error text,
    seconds double precision,
    finished_at timestamp with time zone,
    is_current boolean DEFAULT false NOT NULL,
    retry_at timestamp with time zone,
    deaths smallint DEFAULT 0 NOT NULL,
    CONSTRAINT analyses_current_has_status CHECK (((status IS NOT NULL) OR (NOT is_current))),
    CONSTRAINT analyses_only_ok_has_result CHECK ((((status = 'ok'::text) IS TRUE) = (result IS NOT NULL))),
    CONSTRAINT analyses_state CHECK ((state = ANY (ARRAY['pending'::text, 'running'::text, 'done'::text]))),
    CONSTRAINT analyses_status CHECK ((status = ANY (ARRAY['ok'::text, 'not_applicable'::text, 'timeout'::text, 'failed'::text])))
);


--
-- Name: findings; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.findings AS
 SELECT v.saas,
    v.date,
    f."position",
    f.code,
    f.severity,
    f.message,
    f.line,
    f.elements
   FROM (((public.versions v
     JOIN public.contents c ON ((c.hash = v.content_hash)))
     JOIN public.figures ON ((figures.content_hash = v.content_hash)))
     JOIN public.analyses a ON (((a.content_hash = v.content_hash) AND (a.question_key = 'validate'::text) AND a.is_current))),
    LATERAL ROWS FROM(json_to_recordset((a.result -> 'findings'::text)) AS (code text, severity text, message text, line integer, elements text[])) WITH ORDINALITY f(code, severity, message, line, elements, "position")
  WHERE ((v.retired_at IS NULL) AND (f.code <> ALL (figures.ignored)) AND ((f.code <> 'future-date'::text) OR (LEAST(c.created, v.date) > CURRENT_DATE)));


--
-- Name: metrics; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.metrics AS
 SELECT names.metric,
    (names.metric ~~ '%cost'::text) AS is_cost
   FROM ( VALUES ('configurations'::text), ('priced_configurations'::text), ('max_configurations'::text), ('features'::text), ('usage_limits'::text), ('plans'::text), ('add_ons'::text), ('evaluation_space'::text), ('min_cost'::text), ('max_cost'::text), ('errors'::text), ('warnings'::text), ('common_features'::text), ('specific_features'::text), ('free_plans'::text), ('paid_plans'::text), ('on_request_plans'::text), ('replacing_add_ons'::text), ('extending_add_ons'::text)) names(metric)
UNION ALL
 SELECT name.name AS metric,
    (name.name = ANY (model_sets.own_costs)) AS is_cost
   FROM public.model_sets,
    LATERAL jsonb_object_keys(model_sets.own_fingerprints) name(name)
  WHERE model_sets.is_active;


--
-- Name: revisions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revisions (
    id bigint NOT NULL,
    version_id bigint NOT NULL,
    content_hash text NOT NULL COLLATE pg_catalog."C",
    location text NOT NULL,
    commit text,
    first_seen_at timestamp with time zone DEFAULT now() NOT NULL,
    product text,
    doubt text
);


--
-- Name: revisions; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.revisions AS
 SELECT v.saas,
    v.date,
    row_number() OVER (PARTITION BY v.saas, v.date ORDER BY r.id) AS revision,
    (r.content_hash = v.content_hash) AS is_current,
    r.content_hash,
    r.location,
    r.commit,
    r.first_seen_at,
    c.label
   FROM ((public.revisions r
     JOIN public.versions v ON ((v.id = r.version_id)))
     JOIN public.contents c ON ((c.hash = r.content_hash)));


--
-- Name: saas; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.saas AS
 SELECT span.saas,
    latest.name,
    span.versions,
    span.first_date,
    span.last_date,
    latest.status,
    latest.valid,
    latest.features,
    latest.usage_limits,
    latest.plans,
    latest.add_ons,
    latest.configurations,
    latest.priced_configurations,
    latest.min_cost,
    latest.max_cost,
    latest.currency,
    earliest.configurations AS first_configurations,
    analytics.growth(earliest.configurations, latest.configurations) AS configurations_growth,
    analytics.annual_growth(analytics.growth(earliest.configurations, latest.configurations), (span.last_date - span.first_date)) AS configurations_annual_growth
   FROM ((( SELECT versions.saas,
            count(*) AS versions,
            min(versions.date) AS first_date,
            max(versions.date) AS last_date
           FROM public.versions
          WHERE (versions.retired_at IS NULL)
          GROUP BY versions.saas) span
     JOIN analytics.version_metrics earliest ON (((earliest.saas = span.saas) AND (earliest.date = span.first_date))))
     JOIN analytics.version_metrics latest ON (((latest.saas = span.saas) AND (latest.date = span.last_date))));


--
-- Name: saved_questions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.saved_questions (
    name text NOT NULL COLLATE pg_catalog."C",
    description text NOT NULL,
    parameters jsonb NOT NULL,
    count_key text NOT NULL,
    cheapest_key text NOT NULL
);


--
-- Name: saved_questions; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.saved_questions AS
 SELECT q.name AS question,
    v.saas,
    v.date,
        CASE
            WHEN ((n.status IS NULL) OR (c.status IS NULL)) THEN 'pending'::text
            WHEN (n.status <> 'ok'::text) THEN n.status
            ELSE c.status
        END AS status,
    ((n.result ->> 'configurations'::text))::numeric AS configurations,
    ((c.result ->> 'cost'::text))::numeric AS cost,
    contents.currency,
    ((c.result ->> 'on_request'::text))::numeric AS on_request,
    (c.result #>> '{subscriptions,0,plan}'::text[]) AS plan,
    (c.result #> '{subscriptions,0,add_ons}'::text[]) AS add_ons,
    COALESCE(n.error, c.error, (c.result #>> '{reasons,0}'::text[])) AS reason,
    q.description,
    (c.result ->> 'route'::text) AS route,
    ((c.result ->> 'confirmed'::text))::boolean AS confirmed
   FROM ((((public.saved_questions q
     CROSS JOIN public.versions v)
     JOIN public.contents ON ((contents.hash = v.content_hash)))
     LEFT JOIN public.analyses n ON ((((n.content_hash = v.content_hash) AND (n.question_key = q.count_key)) AND n.is_current)))
     LEFT JOIN public.analyses c ON ((((c.content_hash = v.content_hash) AND (c.question_key = q.cheapest_key)) AND c.is_current)))
  WHERE (v.retired_at IS NULL);


--
-- Name: batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.batches (
    id bigint NOT NULL,
    worker text NOT NULL,
    pricings integer NOT NULL,
    jobs integer NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    lease_until timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    solver_version text,
    solver_runs integer,
    solver_seconds double precision,
    solver_solutions integer,
    priority smallint
);


--
-- Name: timings; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.timings AS
 SELECT v.saas,
    v.date,
    a.operation,
    a.parameters,
    a.status,
    a.attempts,
    a.seconds,
    a.finished_at,
    a.id AS job,
    b.id AS batch,
    b.pricings AS batch_pricings,
    b.jobs AS batch_jobs,
    b.solver_runs AS batch_solver_runs,
    b.solver_seconds AS batch_solver_seconds,
    b.solver_solutions AS batch_solver_solutions,
    b.solver_version,
    (a.result ->> 'route'::text) AS route,
    ((a.result ->> 'confirmed'::text))::boolean AS confirmed
   FROM ((public.versions v
     JOIN public.analyses a ON (((a.content_hash = v.content_hash) AND a.is_current)))
     LEFT JOIN public.batches b ON ((b.id = a.batch_id)))
  WHERE (v.retired_at IS NULL);


--
-- Name: timing_summary; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.timing_summary AS
 WITH timed AS (
         SELECT 'operation'::text AS scope,
            timings.operation,
            timings.seconds,
            ((timings.saas || '@'::text) || timings.date) AS what
           FROM analytics.timings
        UNION ALL
         SELECT 'version'::text,
            NULL::text,
            sum(timings.seconds) AS sum,
            ((timings.saas || '@'::text) || timings.date)
           FROM analytics.timings
          GROUP BY timings.saas, timings.date
        UNION ALL
         SELECT DISTINCT 'batch'::text,
            NULL::text,
            timings.batch_solver_seconds,
            ((('batch '::text || timings.batch) || ', pricings: '::text) || timings.batch_pricings)
           FROM analytics.timings
        )
 SELECT scope,
    operation,
    count(*) AS n,
    percentile_cont((0.5)::double precision) WITHIN GROUP (ORDER BY seconds) AS median_seconds,
    percentile_cont((0.95)::double precision) WITHIN GROUP (ORDER BY seconds) AS p95_seconds,
    max(seconds) AS max_seconds,
    (array_agg(what ORDER BY seconds DESC))[1] AS slowest
   FROM timed
  WHERE (seconds IS NOT NULL)
  GROUP BY scope, operation;


--
-- Name: yearly_trends; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.yearly_trends AS
 SELECT metrics.metric,
    trend.currency,
    trend.year,
    trend.n,
    trend.mean,
    trend.median,
    trend.q1,
    trend.q3,
    trend.min,
    trend.max,
    trend.lower_whisker,
    trend.upper_whisker,
    trend.outliers,
    trend.outlier_values
   FROM analytics.metrics,
    LATERAL analytics.trend(metrics.metric) trend(currency, year, n, mean, median, q1, q3, min, max, lower_whisker, upper_whisker, outliers, outlier_values, sample);


--
-- Name: yearly_values; Type: VIEW; Schema: analytics; Owner: -
--

CREATE VIEW analytics.yearly_values AS
 SELECT metrics.metric,
    version_metrics.saas,
    (date_part('year'::text, version_metrics.date))::integer AS year,
    version_metrics.date,
        CASE
            WHEN metrics.is_cost THEN version_metrics.currency
            ELSE NULL::text
        END AS currency,
        CASE metrics.metric
            WHEN 'configurations'::text THEN version_metrics.configurations
            WHEN 'priced_configurations'::text THEN version_metrics.priced_configurations
            WHEN 'max_configurations'::text THEN version_metrics.max_configurations
            WHEN 'features'::text THEN (version_metrics.features)::numeric
            WHEN 'usage_limits'::text THEN (version_metrics.usage_limits)::numeric
            WHEN 'plans'::text THEN (version_metrics.plans)::numeric
            WHEN 'add_ons'::text THEN (version_metrics.add_ons)::numeric
            WHEN 'evaluation_space'::text THEN (version_metrics.evaluation_space)::numeric
            WHEN 'min_cost'::text THEN version_metrics.min_cost
            WHEN 'max_cost'::text THEN version_metrics.max_cost
            WHEN 'errors'::text THEN (version_metrics.errors)::numeric
            WHEN 'warnings'::text THEN (version_metrics.warnings)::numeric
            WHEN 'common_features'::text THEN (version_metrics.common_features)::numeric
            WHEN 'specific_features'::text THEN (version_metrics.specific_features)::numeric
            WHEN 'free_plans'::text THEN (version_metrics.free_plans)::numeric
            WHEN 'paid_plans'::text THEN (version_metrics.paid_plans)::numeric
            WHEN 'on_request_plans'::text THEN (version_metrics.on_request_plans)::numeric
            WHEN 'replacing_add_ons'::text THEN (version_metrics.replacing_add_ons)::numeric
            WHEN 'extending_add_ons'::text THEN (version_metrics.extending_add_ons)::numeric
            ELSE ((version_metrics.custom ->> metrics.metric))::numeric
        END AS value
   FROM analytics.metrics,
    analytics.version_metrics
  WHERE ((version_metrics.saas, version_metrics.date) IN ( SELECT versions.saas,
            max(versions.date) AS max
           FROM public.versions
          WHERE (versions.retired_at IS NULL)
          GROUP BY versions.saas, (date_part('year'::text, versions.date))));


--
-- Name: aliases; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.aliases (
    old text NOT NULL COLLATE pg_catalog."C",
    new text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: analyses_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.analyses ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.analyses_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempts (
    id bigint NOT NULL,
    analysis_id bigint NOT NULL,
    batch_id bigint NOT NULL,
    number smallint,
    status text NOT NULL,
    error text,
    seconds double precision,
    finished_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: attempts_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.attempts ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.attempts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: batches_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.batches ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.batches_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: configs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.configs (
    source text NOT NULL COLLATE pg_catalog."C",
    config jsonb NOT NULL,
    error text
);


--
-- Name: events_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.events ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files (
    location text NOT NULL COLLATE pg_catalog."C",
    seen_hash text,
    read_by integer NOT NULL,
    state text NOT NULL,
    error text,
    error_line integer,
    version_id bigint,
    content_hash text COLLATE pg_catalog."C",
    seen_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT files_rejected_has_error CHECK (((state = 'rejected'::text) = (error IS NOT NULL))),
    CONSTRAINT files_state CHECK ((state = ANY (ARRAY['read'::text, 'rejected'::text, 'skipped'::text])))
);


--
-- Name: ipricing_schema; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.ipricing_schema (
    version_num character varying(32) NOT NULL
);


--
-- Name: pruned_attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pruned_attempts (
    operation text NOT NULL,
    status text NOT NULL,
    bucket integer NOT NULL,
    count bigint NOT NULL,
    seconds double precision NOT NULL
);


--
-- Name: repositories; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.repositories (
    source text NOT NULL COLLATE pg_catalog."C",
    history_until text NOT NULL
);


--
-- Name: reprocessed; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reprocessed (
    reprocessing_id bigint NOT NULL,
    analysis_id bigint NOT NULL,
    headline_before text,
    before_id bigint,
    overwritten json
);


--
-- Name: reprocessings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reprocessings (
    id bigint NOT NULL,
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    previous_fingerprint text,
    finished_at timestamp with time zone
);


--
-- Name: reprocessings_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.reprocessings ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reprocessings_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: revisions_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.revisions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.revisions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sources (
    name text NOT NULL COLLATE pg_catalog."C",
    prefix text NOT NULL,
    top text,
    last_scan timestamp with time zone,
    next_scan_by timestamp with time zone,
    error text,
    questions_error text
);


--
-- Name: versions_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.versions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.versions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: webhook; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook (
    is_only boolean DEFAULT true NOT NULL,
    receiver text NOT NULL,
    delivered_until bigint NOT NULL,
    message_until bigint,
    failures integer DEFAULT 0 NOT NULL,
    error text,
    not_before timestamp with time zone DEFAULT now() NOT NULL,
    minute_began timestamp with time zone DEFAULT now() NOT NULL,
    sent_this_minute integer DEFAULT 0 NOT NULL,
    CONSTRAINT webhook_is_only CHECK (is_only)
);


--
-- Data for Name: aliases; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: analyses; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.analyses VALUES (1, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'cheapest', '280c63766e4d0ca6', 'cheapest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "0", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "FREE", "add_ons": {}, "cost": "0"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '0 (ties: 1)', NULL, 0.007075028000144812, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (2, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'cheapest', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "49", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "COMPANY", "add_ons": {}, "cost": "49"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '49 (ties: 1)', NULL, 0.0003546620000633993, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (3, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'count', '280c63766e4d0ca6', 'count', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 15, "priced_configurations": 13, "on_request": 2, "by_plan": {"FREE": 1, "TEAM": 6, "COMPANY": 8}, "by_add_on": {"liveChat": 8, "chatbot": 4, "voice": 7, "onPremisesData": 2, "autoResolve": 0}, "reasons": [], "route": "direct", "confirmed": true}', '15', NULL, 0.00014222299978428055, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (4, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'count:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'count', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 8, "priced_configurations": 6, "on_request": 2, "by_plan": {"FREE": 0, "TEAM": 0, "COMPANY": 8}, "by_add_on": {"liveChat": 4, "chatbot": 2, "voice": 4, "onPremisesData": 2, "autoResolve": 0}, "reasons": [], "route": "direct", "confirmed": true}', '8', NULL, 0.00014618000022892375, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (5, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'dearest', '280c63766e4d0ca6', 'dearest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "95", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "COMPANY", "add_ons": {"liveChat": 1, "chatbot": 1, "voice": 1}, "cost": "95"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '95 (ties: 1)', NULL, 0.00015468200035684276, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (6, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'metrics', '280c63766e4d0ca6', 'metrics', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"features": 11, "usage_limits": 2, "plans": 3, "add_ons": 5, "max_configurations": 96, "evaluation_space": 22, "common_features": 6, "specific_features": 5, "free_plans": 1, "paid_plans": 2, "on_request_plans": 0, "replacing_add_ons": 0, "extending_add_ons": 0, "features_by_type": {"AUTOMATION": 3, "DOMAIN": 4, "GUARANTEE": 0, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 2, "PAYMENT": 0, "SUPPORT": 0}, "features_by_integration_type": {"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 1, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}, "features_by_automation_type": {"BOT": 2, "FILTERING": 1, "TRACKING": 0, "TASK_AUTOMATION": 0}, "usage_limits_by_type": {"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}}', '11 features, 2 usage_limits, 3 plans, 5 add_ons', NULL, 0.0009627649997128174, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (7, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'validate', '280c63766e4d0ca6', 'validate', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"valid": false, "findings": [{"code": "dead-add-on", "severity": "error", "message": "add-on `autoResolve` can never be bought: `autoResolve` needs `onPremisesData`, `autoResolve` needs `chatbot`, `chatbot` needs `liveChat`, `onPremisesData` excludes `liveChat`. The smallest change that revives it: remove `liveChat` from the `excludes` of `onPremisesData`.", "line": 97, "elements": ["autoResolve", "onPremisesData", "chatbot", "liveChat"]}], "route": "direct", "confirmed": true}', 'invalid, 1 dead-add-on', NULL, 0.09154443599982187, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (8, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'cheapest', '280c63766e4d0ca6', 'cheapest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "0", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "FREE", "add_ons": {}, "cost": "0"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '0 (ties: 1)', NULL, 0.0008814729999357951, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (10, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'count', '280c63766e4d0ca6', 'count', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 19, "priced_configurations": 17, "on_request": 2, "by_plan": {"FREE": 1, "TEAM": 8, "COMPANY": 10}, "by_add_on": {"liveChat": 12, "chatbot": 8, "voice": 9, "onPremisesData": 2, "autoResolve": 4}, "reasons": [], "route": "direct", "confirmed": true}', '19', NULL, 0.0001329199994870578, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (33, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'dearest', '280c63766e4d0ca6', 'dearest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.996998+00', '2026-12-20 07:03:38.996998+00', 2, 'ok', '{"cost": "176.99", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "BUSINESS", "add_ons": {"hugeMeetings": 1, "translatedCaptions": 1, "phoneDialing": 1}, "cost": "176.99"}], "mixed_units": ["/month", "user/month"], "reasons": [], "route": "direct", "confirmed": true}', '176.99 (ties: 1)', NULL, 0.00038863299960212316, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (31, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'count', '280c63766e4d0ca6', 'count', '{}', 'pending', 2, 96, 0, '2026-12-20 07:03:39.395957+00', '2026-12-20 07:03:39.395957+00', 2, 'ok', '{"configurations": 20, "priced_configurations": 20, "on_request": 0, "by_plan": {"BASIC": 4, "PRO": 8, "BUSINESS": 8}, "by_add_on": {"hugeMeetings": 10, "translatedCaptions": 10, "phoneDialing": 8}, "reasons": [], "route": "direct", "confirmed": true}', '20', NULL, 0.00036990500029787654, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (32, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'count:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'count', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'pending', 2, 96, 0, '2026-12-20 07:03:39.395957+00', '2026-12-20 07:03:39.395957+00', 2, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`.', 9.974899967346573e-05, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (9, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'cheapest', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "55", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "COMPANY", "add_ons": {}, "cost": "55"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '55 (ties: 1)', NULL, 0.0003041259997189627, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (11, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'count:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'count', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 10, "priced_configurations": 8, "on_request": 2, "by_plan": {"FREE": 0, "TEAM": 0, "COMPANY": 10}, "by_add_on": {"liveChat": 6, "chatbot": 4, "voice": 5, "onPremisesData": 2, "autoResolve": 2}, "reasons": [], "route": "direct", "confirmed": true}', '10', NULL, 0.00013766600022790954, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (12, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'dearest', '280c63766e4d0ca6', 'dearest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "136", "ties": 1, "on_request": 2, "subscriptions": [{"plan": "COMPANY", "add_ons": {"liveChat": 1, "chatbot": 1, "voice": 1, "autoResolve": 1}, "cost": "136"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '136 (ties: 1)', NULL, 0.0001416929999322747, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (13, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'metrics', '280c63766e4d0ca6', 'metrics', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"features": 11, "usage_limits": 2, "plans": 3, "add_ons": 5, "max_configurations": 96, "evaluation_space": 22, "common_features": 6, "specific_features": 5, "free_plans": 1, "paid_plans": 2, "on_request_plans": 0, "replacing_add_ons": 0, "extending_add_ons": 0, "features_by_type": {"AUTOMATION": 3, "DOMAIN": 4, "GUARANTEE": 0, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 2, "PAYMENT": 0, "SUPPORT": 0}, "features_by_integration_type": {"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 1, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}, "features_by_automation_type": {"BOT": 2, "FILTERING": 1, "TRACKING": 0, "TASK_AUTOMATION": 0}, "usage_limits_by_type": {"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}}', '11 features, 2 usage_limits, 3 plans, 5 add_ons', NULL, 0.00011505300062708557, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (14, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'validate', '280c63766e4d0ca6', 'validate', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"valid": true, "findings": [], "route": "direct", "confirmed": true}', 'valid', NULL, 0.0004462289998627966, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (15, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'cheapest', '280c63766e4d0ca6', 'cheapest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "0", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "FREE", "add_ons": {}, "cost": "0"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '0 (ties: 1)', NULL, 0.00016568899991398212, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (16, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'cheapest', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`, only tickets, helpCenter.', 6.69310002194834e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (17, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'count', '280c63766e4d0ca6', 'count', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 2, "priced_configurations": 2, "on_request": 0, "by_plan": {"FREE": 1, "TEAM": 1}, "by_add_on": {}, "reasons": [], "route": "direct", "confirmed": true}', '2', NULL, 7.059600011416478e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (18, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'count:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'count', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`, only tickets, helpCenter.', 2.9394999728538096e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (19, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'dearest', '280c63766e4d0ca6', 'dearest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "15", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "TEAM", "add_ons": {}, "cost": "15"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '15 (ties: 1)', NULL, 0.00010497699986444786, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (20, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'metrics', '280c63766e4d0ca6', 'metrics', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"features": 2, "usage_limits": 2, "plans": 2, "add_ons": 0, "max_configurations": 2, "evaluation_space": 4, "common_features": 1, "specific_features": 1, "free_plans": 1, "paid_plans": 1, "on_request_plans": 0, "replacing_add_ons": 0, "extending_add_ons": 0, "features_by_type": {"AUTOMATION": 0, "DOMAIN": 2, "GUARANTEE": 0, "INFORMATION": 0, "INTEGRATION": 0, "MANAGEMENT": 0, "PAYMENT": 0, "SUPPORT": 0}, "features_by_integration_type": {"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}, "features_by_automation_type": {"BOT": 0, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}, "usage_limits_by_type": {"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}}', '2 features, 2 usage_limits, 2 plans, 0 add_ons', NULL, 7.96490003267536e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (21, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'validate', '280c63766e4d0ca6', 'validate', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"valid": true, "findings": [], "route": "direct", "confirmed": true}', 'valid', NULL, 0.00014695000027131755, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (22, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'cheapest', '280c63766e4d0ca6', 'cheapest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "0", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "BASIC", "add_ons": {}, "cost": "0"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '0 (ties: 1)', NULL, 0.00016432599932159064, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (23, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'cheapest', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`.', 4.836200059799012e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (24, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'count', '280c63766e4d0ca6', 'count', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"configurations": 20, "priced_configurations": 20, "on_request": 0, "by_plan": {"BASIC": 4, "PRO": 8, "BUSINESS": 8}, "by_add_on": {"hugeMeetings": 10, "translatedCaptions": 10, "phoneDialing": 8}, "reasons": [], "route": "direct", "confirmed": true}', '20', NULL, 9.937899994838517e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (25, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'count:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'count', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`.', 4.206300036457833e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (26, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'dearest', '280c63766e4d0ca6', 'dearest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"cost": "176.99", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "BUSINESS", "add_ons": {"hugeMeetings": 1, "translatedCaptions": 1, "phoneDialing": 1}, "cost": "176.99"}], "mixed_units": ["/month", "user/month"], "reasons": [], "route": "direct", "confirmed": true}', '176.99 (ties: 1)', NULL, 0.0016277429995170678, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (27, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'metrics', '280c63766e4d0ca6', 'metrics', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"features": 11, "usage_limits": 3, "plans": 3, "add_ons": 3, "max_configurations": 24, "evaluation_space": 18, "common_features": 5, "specific_features": 6, "free_plans": 1, "paid_plans": 2, "on_request_plans": 0, "replacing_add_ons": 1, "extending_add_ons": 0, "features_by_type": {"AUTOMATION": 2, "DOMAIN": 4, "GUARANTEE": 1, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 1, "PAYMENT": 0, "SUPPORT": 1}, "features_by_integration_type": {"API": 0, "EXTENSION": 1, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}, "features_by_automation_type": {"BOT": 2, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}, "usage_limits_by_type": {"RENEWABLE": 1, "NON_RENEWABLE": 1, "TIME_DRIVEN": 1, "RESPONSE_DRIVEN": 0}}', '11 features, 3 usage_limits, 3 plans, 3 add_ons', NULL, 9.62250005613896e-05, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (28, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'validate', '280c63766e4d0ca6', 'validate', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.367224+00', '2026-12-20 07:03:38.367224+00', 1, 'ok', '{"valid": true, "findings": [], "route": "direct", "confirmed": true}', 'valid', NULL, 0.0003075819995501661, '2026-12-20 07:03:38.975603+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (29, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'cheapest', '280c63766e4d0ca6', 'cheapest', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.996998+00', '2026-12-20 07:03:38.996998+00', 2, 'ok', '{"cost": "0", "ties": 1, "on_request": 0, "subscriptions": [{"plan": "BASIC", "add_ons": {}, "cost": "0"}], "mixed_units": [], "reasons": [], "route": "direct", "confirmed": true}', '0 (ties: 1)', NULL, 0.0005831749995195423, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (30, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c', '280c63766e4d0ca6', 'cheapest', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'done', 1, 96, 1, '2026-12-20 07:03:38.996998+00', '2026-12-20 07:03:38.996998+00', 2, 'not_applicable', NULL, 'not_applicable', 'There is no feature `sso`.', 0.00014665000071545364, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (34, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'metrics', '280c63766e4d0ca6', 'metrics', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.996998+00', '2026-12-20 07:03:38.996998+00', 2, 'ok', '{"features": 11, "usage_limits": 3, "plans": 3, "add_ons": 3, "max_configurations": 24, "evaluation_space": 18, "common_features": 5, "specific_features": 6, "free_plans": 1, "paid_plans": 2, "on_request_plans": 0, "replacing_add_ons": 1, "extending_add_ons": 0, "features_by_type": {"AUTOMATION": 2, "DOMAIN": 4, "GUARANTEE": 1, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 1, "PAYMENT": 0, "SUPPORT": 1}, "features_by_integration_type": {"API": 0, "EXTENSION": 1, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}, "features_by_automation_type": {"BOT": 2, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}, "usage_limits_by_type": {"RENEWABLE": 1, "NON_RENEWABLE": 1, "TIME_DRIVEN": 1, "RESPONSE_DRIVEN": 0}}', '11 features, 3 usage_limits, 3 plans, 3 add_ons', NULL, 0.00018639900008565746, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (35, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'validate', '280c63766e4d0ca6', 'validate', '{}', 'done', 1, 96, 1, '2026-12-20 07:03:38.996998+00', '2026-12-20 07:03:38.996998+00', 2, 'ok', '{"valid": true, "findings": [], "route": "direct", "confirmed": true}', 'valid', NULL, 0.0005660090000674245, '2026-12-20 07:03:39.121795+00', true, NULL, 0);
INSERT INTO public.analyses VALUES (36, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'check:764e857128e69f388b1f8093a9f5a287', '280c63766e4d0ca6', 'check', '{"plan": "PRO"}', 'done', 0, 96, 1, '2026-12-20 07:03:39.143214+00', '2026-12-20 07:03:39.143214+00', 3, 'ok', '{"valid": true, "reasons": [], "cost": "16.99", "mixed_units": [], "features": {"meetings": true, "cloudRecordings": true, "automatedSubtitles": true, "reports": true, "votingInMeetings": true, "phoneDialing": false, "ltiIntegration": false, "administratorPortal": false, "endToEndEncryption": true, "chatSupport": true, "translatedCaptions": false}, "usage_limits": {"maxAssistantsPerMeeting": 100, "maxTimePerMeeting": 1800, "recordingsCloudStorage": 5}, "route": "direct", "confirmed": true}', '16.99', NULL, 0.22256020900022122, '2026-12-20 07:03:39.378553+00', true, NULL, 0);


--
-- Data for Name: attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attempts VALUES (1, 1, 1, 1, 'ok', NULL, 0.007075028000144812, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (2, 2, 1, 1, 'ok', NULL, 0.0003546620000633993, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (3, 3, 1, 1, 'ok', NULL, 0.00014222299978428055, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (4, 4, 1, 1, 'ok', NULL, 0.00014618000022892375, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (5, 5, 1, 1, 'ok', NULL, 0.00015468200035684276, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (6, 6, 1, 1, 'ok', NULL, 0.0009627649997128174, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (7, 7, 1, 1, 'ok', NULL, 0.09154443599982187, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (8, 8, 1, 1, 'ok', NULL, 0.0008814729999357951, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (9, 9, 1, 1, 'ok', NULL, 0.0003041259997189627, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (10, 10, 1, 1, 'ok', NULL, 0.0001329199994870578, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (11, 11, 1, 1, 'ok', NULL, 0.00013766600022790954, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (12, 12, 1, 1, 'ok', NULL, 0.0001416929999322747, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (13, 13, 1, 1, 'ok', NULL, 0.00011505300062708557, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (14, 14, 1, 1, 'ok', NULL, 0.0004462289998627966, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (15, 15, 1, 1, 'ok', NULL, 0.00016568899991398212, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (16, 16, 1, 1, 'not_applicable', 'There is no feature `sso`, only tickets, helpCenter.', 6.69310002194834e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (17, 17, 1, 1, 'ok', NULL, 7.059600011416478e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (18, 18, 1, 1, 'not_applicable', 'There is no feature `sso`, only tickets, helpCenter.', 2.9394999728538096e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (19, 19, 1, 1, 'ok', NULL, 0.00010497699986444786, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (20, 20, 1, 1, 'ok', NULL, 7.96490003267536e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (21, 21, 1, 1, 'ok', NULL, 0.00014695000027131755, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (22, 22, 1, 1, 'ok', NULL, 0.00016432599932159064, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (23, 23, 1, 1, 'not_applicable', 'There is no feature `sso`.', 4.836200059799012e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (24, 24, 1, 1, 'ok', NULL, 9.937899994838517e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (25, 25, 1, 1, 'not_applicable', 'There is no feature `sso`.', 4.206300036457833e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (26, 26, 1, 1, 'ok', NULL, 0.0016277429995170678, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (27, 27, 1, 1, 'ok', NULL, 9.62250005613896e-05, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (28, 28, 1, 1, 'ok', NULL, 0.0003075819995501661, '2026-12-20 07:03:38.975603+00');
INSERT INTO public.attempts VALUES (29, 29, 2, 1, 'ok', NULL, 0.0005831749995195423, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (30, 30, 2, 1, 'not_applicable', 'There is no feature `sso`.', 0.00014665000071545364, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (31, 31, 2, 1, 'ok', NULL, 0.00036990500029787654, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (32, 32, 2, 1, 'not_applicable', 'There is no feature `sso`.', 9.974899967346573e-05, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (33, 33, 2, 1, 'ok', NULL, 0.00038863299960212316, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (34, 34, 2, 1, 'ok', NULL, 0.00018639900008565746, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (35, 35, 2, 1, 'ok', NULL, 0.0005660090000674245, '2026-12-20 07:03:39.121795+00');
INSERT INTO public.attempts VALUES (36, 36, 3, 1, 'ok', NULL, 0.22256020900022122, '2026-12-20 07:03:39.378553+00');


--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.batches VALUES (1, 'worker', 4, 28, '2026-12-20 07:03:38.387854+00', '2026-12-20 07:08:53.387854+00', '2026-12-20 07:03:38.987231+00', 'MiniZinc 2.6.4, Gecode 6.2.0', 4, 0.3489004510011, 97, 1);
INSERT INTO public.batches VALUES (2, 'worker', 1, 7, '2026-12-20 07:03:39.012176+00', '2026-12-20 07:08:54.012176+00', '2026-12-20 07:03:39.132359+00', 'MiniZinc 2.6.4, Gecode 6.2.0', 1, 0.09612370300055773, 20, 1);
INSERT INTO public.batches VALUES (3, 'worker', 1, 1, '2026-12-20 07:03:39.148912+00', '2026-12-20 07:08:54.148912+00', '2026-12-20 07:03:39.387668+00', 'MiniZinc 2.6.4, Gecode 6.2.0', 2, 0.21145890800016787, 2, 0);


--
-- Data for Name: configs; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: contents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.contents VALUES ('965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', '\x2320546865205a6f6f6d2065786365727074207468617420746865206950726963696e6720616e616c797369732070617065722028617258697620323530332e32313434342920776f726b73207468726f7567682e0a73796e74617856657273696f6e3a2027322e31270a736161734e616d653a205a6f6f6d0a6372656174656441743a2027323032342d31312d3034270a63757272656e63793a205553440a66656174757265733a0a20206d656574696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a20444f4d41494e0a2020636c6f75645265636f7264696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a20206175746f6d617465645375627469746c65733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a20424f540a20207265706f7274733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20494e464f524d4154494f4e0a2020766f74696e67496e4d656574696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a202070686f6e654469616c696e673a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a20206c7469496e746567726174696f6e3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20494e544547524154494f4e0a20202020696e746567726174696f6e547970653a20455854454e53494f4e0a202061646d696e6973747261746f72506f7274616c3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a204d414e4147454d454e540a2020656e64546f456e64456e6372797074696f6e3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a2047554152414e5445450a202063686174537570706f72743a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20535550504f52540a20207472616e736c6174656443617074696f6e733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a20424f540a75736167654c696d6974733a0a20206d6178417373697374616e74735065724d656574696e673a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a203130300a20202020756e69743a20706572736f6e0a20202020747970653a2052454e455741424c450a202020206c696e6b656446656174757265733a0a202020202d206d656574696e67730a20206d617854696d655065724d656574696e673a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a2034300a20202020756e69743a206d696e7574650a20202020747970653a2054494d455f44524956454e0a202020206c696e6b656446656174757265733a0a202020202d206d656574696e67730a20207265636f7264696e6773436c6f756453746f726167653a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20300a20202020756e69743a2047420a20202020747970653a204e4f4e5f52454e455741424c450a202020206c696e6b656446656174757265733a0a202020202d20636c6f75645265636f7264696e67730a706c616e733a0a202042415349433a0a2020202070726963653a20300a20202020756e69743a20757365722f6d6f6e74680a202050524f3a0a2020202070726963653a2031352e39390a20202020756e69743a20757365722f6d6f6e74680a2020202066656174757265733a0a202020202020636c6f75645265636f7264696e67733a0a202020202020202076616c75653a20747275650a2020202020207265706f7274733a0a202020202020202076616c75653a20747275650a202020202020766f74696e67496e4d656574696e67733a0a202020202020202076616c75653a20747275650a20202020202063686174537570706f72743a0a202020202020202076616c75653a20747275650a2020202075736167654c696d6974733a0a2020202020206d617854696d655065724d656574696e673a0a202020202020202076616c75653a20313830300a2020202020207265636f7264696e6773436c6f756453746f726167653a0a202020202020202076616c75653a20350a2020425553494e4553533a0a2020202070726963653a2032312e39390a20202020756e69743a20757365722f6d6f6e74680a2020202066656174757265733a0a202020202020636c6f75645265636f7264696e67733a0a202020202020202076616c75653a20747275650a2020202020207265706f7274733a0a202020202020202076616c75653a20747275650a202020202020766f74696e67496e4d656574696e67733a0a202020202020202076616c75653a20747275650a20202020202063686174537570706f72743a0a202020202020202076616c75653a20747275650a2020202020206c7469496e746567726174696f6e3a0a202020202020202076616c75653a20747275650a20202020202061646d696e6973747261746f72506f7274616c3a0a202020202020202076616c75653a20747275650a2020202075736167654c696d6974733a0a2020202020206d6178417373697374616e74735065724d656574696e673a0a202020202020202076616c75653a203330300a2020202020206d617854696d655065724d656574696e673a0a202020202020202076616c75653a20313830300a2020202020207265636f7264696e6773436c6f756453746f726167653a0a202020202020202076616c75653a20350a6164644f6e733a0a2020687567654d656574696e67733a0a2020202070726963653a2035300a20202020756e69743a202f6d6f6e74680a2020202075736167654c696d6974733a0a2020202020206d6178417373697374616e74735065724d656574696e673a0a202020202020202076616c75653a20313030300a20207472616e736c6174656443617074696f6e733a0a2020202070726963653a20350a20202020756e69743a202f6d6f6e74680a2020202066656174757265733a0a2020202020207472616e736c6174656443617074696f6e733a0a202020202020202076616c75653a20747275650a202070686f6e654469616c696e673a0a2020202070726963653a203130300a20202020756e69743a202f6d6f6e74680a20202020617661696c61626c65466f723a0a202020202d2050524f0a202020202d20425553494e4553530a2020202066656174757265733a0a20202020202070686f6e654469616c696e673a0a202020202020202076616c75653a20747275650a', '\x7801ad566b6f9b3014fd2ffeec7698475edf48c322a4062220dbb428aa58e2254804221ed3aa2aff7dd706a7044cbab593aad4be26dc7bcfb9e7386bf43d4d8f0823f59eb04f45d5ef08b9537484758c56fe0ce1a48ce3ea63bd696c78f8051dd3a438c4cf68f282123441049dcff8e55c3d07a7941651b2cfd164fdbac6438c66eec2b41dc83875dd47cb8455919514a366ba9ec4c85c052eda60b48dd372e7d16d9aed448e76081322cbf5338cf37f4c1696457a0c0bbaf3cb1f4554c494f724896262605ee2c20c6cf78d16a1fda06ef90adc4b8f193da559c173892556158c6ce7b3eb7533bca3b15f2963c84e160daa3a31acc23474397b47bad3214de82c0a6348caa6e26a8fd5d17f4a1317919d14749f854594c260ae512b823595a1185873afc3535f5bc8fa16588ecf5995d315ee8e5112e505a44db3253017c62cb72c8c3590c1c274ccb9b5b01c98825729f4e5e7829027a6c92e48ad646725dbecf9247a9644b10e8a98af4ccf84dead66d67708f010167e796213cabadc36b6580715f8abe5d2f53eda1a8099e43193de43c83be36a9044b13eee539e04d137a4072e868ee16f33cf81ce3029f225cd6a89b05efb8eb0017d7b96637d35a78f0c5e67b5b03cfb01c1ebb83f2a0a3a339b43279ae5309978dd74c601d9d41e5b55cc19bf9801240da223ed54d20ae2018c76602faca799677fb19805b5aad0451130ad6541db458c6e15915d0cf781f9af0f831eee29c3a4e7040f8016c7759e6ec022ea994f792d1d1b1f1afd2531a6a6a60f18430dd5020f8735deecc5aff7082a739a7de2571680827005325c572f67b84f969ecb5ec1fee191220833eec7e3bf7989e43ae28a1ae9f06ae1dd9375151b40ac63b2e27004874d2dd5f1b1b2a987b2c5f7645dcfd6880fd758e309c5b5d862a97ad4808ec6c686753d5df9b663f93e474facf15800a8920ff64f14c2eb11f718078028acc83e048862c0a90402a20ce1a0e5e4353c4419c399cc69c5038408007b545d61a371140961bcc914770536218cca9ec917c430b4091901dc8cc043b9a7cdcbf66a8f894aeac9335ab32b9ddb5e2312b98952b5a302db971f667087b03f524983790e92f829684112850ac56cb0be1ae2ea1628fbbe6043e36cdcace9eab7015473b5c744d38446798bb72bb9faaea841e792e235800d73e1130d460c7ce4a204a2313bec2076ae429b3f458ea615', 2, 'Zoom', 'USD', '2.1', '2026-12-20 07:03:38.367224+00', '2024-11-04', NULL, NULL);
INSERT INTO public.contents VALUES ('d847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', '\x232046696374696f6e616c204465736b20697320696e76656e7465642c20616e6420736f2069732065766572797468696e6720696e20746869732070726963696e672e0a76657273696f6e3a2027312e30270a736161734e616d653a2046696374696f6e616c204465736b0a6461793a2031360a6d6f6e74683a20390a796561723a20323031390a63757272656e63793a205553440a686173416e6e75616c5061796d656e743a2066616c73650a0a66656174757265733a0a20207469636b6574733a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a20747275657d0a202068656c7043656e7465723a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a0a75736167654c696d6974733a0a202073656174733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20330a20202020756e69743a206167656e740a2020696e626f7865733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20310a20202020756e69743a20696e626f780a202020206c696e6b656446656174757265733a205b7469636b6574735d0a0a706c616e733a0a2020465245453a0a202020206d6f6e74686c7950726963653a20300a20202020756e69743a206167656e742f6d6f6e74680a20205445414d3a0a202020206d6f6e74686c7950726963653a2031350a20202020756e69743a206167656e742f6d6f6e74680a2020202066656174757265733a0a20202020202068656c7043656e7465723a207b76616c75653a20747275657d0a2020202075736167654c696d6974733a0a20202020202073656174733a207b76616c75653a2032357d0a202020202020696e626f7865733a207b76616c75653a20357d0a', '\x780195915f4bc33014c5bf8a9ce73b6d5aab5bdfba2d83c1d6c25cf1a104a923bab2dac9da8152faddcd9f6e1654d497e48624e7dcf3bb2966f9a6cef765565c4c65b503815d3a6a751d361a38a301bb015d1392bb29a83c16855d52d13b3c654525a9c1cbbeacb7c53b8206250230b42d35ad7dd8a0ce373b595708d273498c11a6f1329c47ca711cc70b1eaaaa3e1c25a16ff78331c2641d4310b6b2789dc8b296072ddf3b1173bf73b01dffc34205412533dbbe2d88f984288e1e563ce2f7e178c155862859f2d57c02f55c23f0d0ea20c89e5573a013356b6f429d23e4e5e3fe4d1a3ca7925ce7570705d938983fcaa107d7f54537a5af7e3acf6cc5b9c6657672875dcf8e52fce46d5bbf32a3554140ddb0f56415f8350f975ac3ece4b14e83f97f12e94f2a48cdd83d5ff4595b8cae96f36e95df094d90da1b733114adfed46abea9101fd211de2c', 2, 'Fictional Desk', 'USD', '1.0', '2026-12-20 07:03:38.367224+00', '2019-09-16', NULL, NULL);
INSERT INTO public.contents VALUES ('a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', '\x232046696374696f6e616c204465736b20697320696e76656e7465642c20616e6420736f2069732065766572797468696e6720696e20746869732070726963696e672e0a23204974206973206661756c7479206f6e20707572706f73653a206e6f626f64792063616e20627579206175746f5265736f6c76652e204974206e656564732063686174626f742c207768696368206e65656473206c697665436861742c0a2320616e6420697420616c736f206e65656473206f6e5072656d69736573446174612c207768696368206578636c75646573206c697665436861742e0a73796e74617856657273696f6e3a2027322e31270a736161734e616d653a2046696374696f6e616c204465736b0a6372656174656441743a2027323032332d31302d3136270a63757272656e63793a205553440a62696c6c696e673a207b6d6f6e74686c793a20312c20616e6e75616c3a20302e387d0a0a66656174757265733a0a20207469636b6574733a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a20747275657d0a202068656c7043656e7465723a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a2020726f7574696e6752756c65733a0a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a2046494c544552494e470a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a2020736174697366616374696f6e537572766579733a207b747970653a20494e464f524d4154494f4e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a202073736f3a0a20202020747970653a20494e544547524154494f4e0a20202020696e746567726174696f6e547970653a204944454e544954595f50524f56494445520a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a2020637573746f6d526f6c65733a207b747970653a204d414e4147454d454e542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206c697665436861743a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a202063686174626f743a207b747970653a204155544f4d4154494f4e2c206175746f6d6174696f6e547970653a20424f542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206175746f5265736f6c76653a207b747970653a204155544f4d4154494f4e2c206175746f6d6174696f6e547970653a20424f542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a2020766f6963653a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206f6e5072656d69736573446174613a207b747970653a204d414e4147454d454e542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a0a75736167654c696d6974733a0a202073656174733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20320a20202020756e69743a206167656e740a2020696e626f7865733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20310a20202020756e69743a20696e626f780a202020206c696e6b656446656174757265733a205b7469636b6574735d0a0a706c616e733a0a2020465245453a0a2020202070726963653a20300a20202020756e69743a206167656e742f6d6f6e74680a20205445414d3a0a2020202070726963653a2031390a20202020756e69743a206167656e742f6d6f6e74680a2020202066656174757265733a0a20202020202068656c7043656e7465723a207b76616c75653a20747275657d0a202020202020726f7574696e6752756c65733a207b76616c75653a20747275657d0a2020202075736167654c696d6974733a0a20202020202073656174733a207b76616c75653a2032307d0a202020202020696e626f7865733a207b76616c75653a20357d0a2020434f4d50414e593a0a2020202070726963653a2034390a20202020756e69743a206167656e742f6d6f6e74680a2020202066656174757265733a0a20202020202068656c7043656e7465723a207b76616c75653a20747275657d0a202020202020726f7574696e6752756c65733a207b76616c75653a20747275657d0a202020202020736174697366616374696f6e537572766579733a207b76616c75653a20747275657d0a20202020202073736f3a207b76616c75653a20747275657d0a202020202020637573746f6d526f6c65733a207b76616c75653a20747275657d0a2020202075736167654c696d6974733a0a20202020202073656174733a207b76616c75653a202e696e667d0a202020202020696e626f7865733a207b76616c75653a2035307d0a0a6164644f6e733a0a20206c697665436861743a0a2020202070726963653a20390a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a2020202066656174757265733a0a2020202020206c697665436861743a207b76616c75653a20747275657d0a202063686174626f743a0a2020202070726963653a2032300a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a20202020646570656e64734f6e3a205b6c697665436861745d0a2020202066656174757265733a0a20202020202063686174626f743a207b76616c75653a20747275657d0a2020766f6963653a0a2020202070726963653a2031370a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a2020202066656174757265733a0a202020202020766f6963653a207b76616c75653a20747275657d0a20206f6e5072656d69736573446174613a0a2020202070726963653a20436f6e746163742053616c65730a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b434f4d50414e595d0a202020206578636c756465733a205b6c697665436861745d0a2020202066656174757265733a0a2020202020206f6e5072656d69736573446174613a207b76616c75653a20747275657d0a20206175746f5265736f6c76653a0a2020202070726963653a2033350a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b434f4d50414e595d0a20202020646570656e64734f6e3a205b63686174626f742c206f6e5072656d69736573446174615d0a2020202066656174757265733a0a2020202020206175746f5265736f6c76653a207b76616c75653a20747275657d0a', '\x7801ad56614fa34010fd2b97f93c7a2c140afd862d354d2c18ac77314d63b04125225c0a98334dfffbcdee022e2da63d63426067e9cebef766f6d1254c937599e45994fe98c4c50b20e8e78cdf35dd3863da19b3002d84db9b096056a5a9bc2d574a20a6b7f09a67e573fa0ea32d643002063b8428cbaa286da6b4731b763bdceee4e22d94c9fa252e0b182ddb2132863009e6eecc2714174170e5b9342a37558ca042f8040cb8b78b005608cf71fa671c6765bce1e9950899deb7c3639416ffb9c526afca247b0aab34161c3a3132030598b9bb98051d323d5bc17476b5f0c2997f5973ec28dc922aa232291e2351b19b6af316bf8b8dfba691d908337f1a84270138266751e45c47fe40e6f0cc0bef323c859ac80cb389e72f668bbbfbeb30f8454108d84f715d1565fe1ae6b5a66a88fa0061eefaeea537a76c6a7ff4487a8c519abcc5e3e7a8e4b4da31eae63735c79a523fe4227b33449d4e12efcf932a42cd4f14058b7ea5a2aaccc3b8c8d3b798735043d487dfb9d35b9eacc51e72803ab5d6e119fd420df2ec7a13bf26455c4ca232e22cf66650a75efba69293f3401147d26fe4000df2023ff0ef43cff77ebb17571e35957f3ba7933806fa3937329d1b194d474fe4261f5d2bd9cae66e3c27c91ef2bfd20b9a211a5489233b08aba41dc41ada4171c381beaaadf6703fce671a7a1e974d3c7160d69835c2fcd1ff12fa4f61d0b40da0cc453ebcdd91532e3c77ce7388270eec3a07734e4aa25aeb68297cdad4296bc70c9b17c64a2d42ad2f076b9ab4a4d16cb4946f4cfec25a718ce3607eedfa771c6633447358231d7c19a9c53e416a710a7db65a33b10cfe5e78a2a06c0d2856bdaaf99dd9c378963d265952be133d6b48eb0e7873452c9b8873b55a6f22eeed1887ac267f22f776650d6c48baf22f315dd46fb2f44322a1e84b21c5f262b29d18cd40636784a719e2b0a9857e5aebb52b6b38b6e88c2e1c5bebc0a1906255039bc3e1005574fb5e650f9a7e1e92aac70f053409445d6de750269b6aa6c844a144b10764cfc948adbd19743482467f4f604c7f9de8a3fee326e25fbd9350eee5aa65743a556d4f8a63d41055f51c515e553af50b4270d5109da6c0063f9527c8a8aeaed131ad53e5161ed3ead2b6edc4343a988782f169a9f507ec9d6cd1d53f890a6753', 2, 'Fictional Desk', 'USD', '2.1', '2026-12-20 07:03:38.367224+00', '2023-10-16', NULL, NULL);
INSERT INTO public.contents VALUES ('b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', '\x232046696374696f6e616c204465736b20697320696e76656e7465642c20616e6420736f2069732065766572797468696e6720696e20746869732070726963696e672e0a73796e74617856657273696f6e3a2027322e31270a736161734e616d653a2046696374696f6e616c204465736b0a6372656174656441743a2027323032342d30392d3039270a63757272656e63793a205553440a62696c6c696e673a207b6d6f6e74686c793a20312c20616e6e75616c3a20302e387d0a0a66656174757265733a0a20207469636b6574733a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a20747275657d0a202068656c7043656e7465723a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a2020726f7574696e6752756c65733a0a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a2046494c544552494e470a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a2020736174697366616374696f6e537572766579733a207b747970653a20494e464f524d4154494f4e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a202073736f3a0a20202020747970653a20494e544547524154494f4e0a20202020696e746567726174696f6e547970653a204944454e544954595f50524f56494445520a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a2020637573746f6d526f6c65733a207b747970653a204d414e4147454d454e542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206c697665436861743a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a202063686174626f743a207b747970653a204155544f4d4154494f4e2c206175746f6d6174696f6e547970653a20424f542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206175746f5265736f6c76653a207b747970653a204155544f4d4154494f4e2c206175746f6d6174696f6e547970653a20424f542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a2020766f6963653a207b747970653a20444f4d41494e2c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a20206f6e5072656d69736573446174613a207b747970653a204d414e4147454d454e542c2076616c7565547970653a20424f4f4c45414e2c2064656661756c7456616c75653a2066616c73657d0a0a75736167654c696d6974733a0a202073656174733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20320a20202020756e69743a206167656e740a2020696e626f7865733a0a20202020747970653a204e4f4e5f52454e455741424c450a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20310a20202020756e69743a20696e626f780a202020206c696e6b656446656174757265733a205b7469636b6574735d0a0a706c616e733a0a2020465245453a0a2020202070726963653a20300a20202020756e69743a206167656e742f6d6f6e74680a20205445414d3a0a2020202070726963653a2032320a20202020756e69743a206167656e742f6d6f6e74680a2020202066656174757265733a0a20202020202068656c7043656e7465723a207b76616c75653a20747275657d0a202020202020726f7574696e6752756c65733a207b76616c75653a20747275657d0a2020202075736167654c696d6974733a0a20202020202073656174733a207b76616c75653a2032307d0a202020202020696e626f7865733a207b76616c75653a20357d0a2020434f4d50414e593a0a2020202070726963653a2035350a20202020756e69743a206167656e742f6d6f6e74680a2020202066656174757265733a0a20202020202068656c7043656e7465723a207b76616c75653a20747275657d0a202020202020726f7574696e6752756c65733a207b76616c75653a20747275657d0a202020202020736174697366616374696f6e537572766579733a207b76616c75653a20747275657d0a20202020202073736f3a207b76616c75653a20747275657d0a202020202020637573746f6d526f6c65733a207b76616c75653a20747275657d0a2020202075736167654c696d6974733a0a20202020202073656174733a207b76616c75653a202e696e667d0a202020202020696e626f7865733a207b76616c75653a2035307d0a0a6164644f6e733a0a20206c697665436861743a0a2020202070726963653a20390a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a2020202066656174757265733a0a2020202020206c697665436861743a207b76616c75653a20747275657d0a202063686174626f743a0a2020202070726963653a2032300a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a20202020646570656e64734f6e3a205b6c697665436861745d0a2020202066656174757265733a0a20202020202063686174626f743a207b76616c75653a20747275657d0a2020766f6963653a0a2020202070726963653a2031370a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a2020202066656174757265733a0a202020202020766f6963653a207b76616c75653a20747275657d0a20206f6e5072656d69736573446174613a0a2020202070726963653a20436f6e746163742053616c65730a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b434f4d50414e595d0a202020206578636c756465733a205b6c697665436861745d0a2020202066656174757265733a0a2020202020206f6e5072656d69736573446174613a207b76616c75653a20747275657d0a20206175746f5265736f6c76653a0a2020202070726963653a2033350a20202020756e69743a206167656e742f6d6f6e74680a20202020617661696c61626c65466f723a205b5445414d2c20434f4d50414e595d0a20202020646570656e64734f6e3a205b63686174626f745d0a2020202066656174757265733a0a2020202020206175746f5265736f6c76653a207b76616c75653a20747275657d0a', '\x7801ad56616ba34010fd2b653ecff5d444a3f966135384468bb17794108a0db6955a3da2862b21fffd6677d56e124bbc5210dd59ddd9f7de8c4f97304bd6659267517a318d8b5740d02e557656b4e10fc5a203708870b7980266559a8ad37225057c7a076f7956bea4ef30de41066350618f10655915a5cd947269c27e8fbbbd58bc833259bfc66501e3653b440b61eacf6dd7231057be7fe3d8342a37558c2023f8040bd877a10f2b849738fd3389b332deb0ec5284aad2b5c3539416ffb9c526afca247b0eaa34e6140e625455e460e676e8fa07643ab682997b133a81eb5dd71c0f046e49155199144f112fd8a2da6ce377be71d734aa0682ebcdfca0178073721645ce74641754472c73e85c077da8f1cce04e1d2f74c3fb87dbc0ff454100d84d715d1565fe16e4b5a672889a8630b73dfbda995336b93f3a243dc7284db6f1e4252a19ad768cdae09b9a634da91f739ebd19a2462f12ebcf5e15a1e6278a9c45b7525155e6415ce4e936661ce41035fd3b77dae6c99aef2106a8516b9dbea35fa8419edd6ee2b7a4888b6954468cc5d10c6ad46bdf5472321e28e248d88d18e080bcc0f3bd87c0f19cdff6d58d434de5ddcde94d9c003dce7c4c633e46d3d133b9c947d70ab6a2b91bcf49b2c7fcaff082668803aac4991db853d20e7c0ded2099e15059d54e7bba1fe3330b1c87c9c6af381cd49815c2fcd1ff02fa4feecfb40da0c84536bcdb9353868e3d6739f8158746c39b113f9f44b6d6f192fbb4ae50d603336c6ea82bb908b5be0cac3ea0258d66e3a5b8a3b31bc315c338f1e7b7b677cf603643d4f51aa9ce1efc1a52eb13a406a3d065ab35134365f7b92772ca8646b1ec55cd73830ec66ef6946449f94ea80d9dd69df0668a180611676ab5de44dcdb311a564ddeeac7bd5d59031b91aeec434c07f59b28fd884848fa5248b13854a1af4a33d0d819e16986386a6aa1f56bbd76650dc7e49d7104c73c84633238b20623ab0628a33bf62a53ab855247fd946a12f0ba9aa353994caa9924138542233acb408e9c8cd43a9a41d32468f47b0213fa73a28ffac522625fbd5ebd7c94ab96d13aa86afba658ac6eac92b27a162faf8c58fe82105c3944ab29f0a0e7cb26afaed1a94a4795adc32a53c871b69d659d16792fba72f50fb8ab622b', 2, 'Fictional Desk', 'USD', '2.1', '2026-12-20 07:03:38.367224+00', '2024-09-09', NULL, NULL);
INSERT INTO public.contents VALUES ('0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', '\x2320546865205a6f6f6d2065786365727074207468617420746865206950726963696e6720616e616c797369732070617065722028617258697620323530332e32313434342920776f726b73207468726f7567682e0a73796e74617856657273696f6e3a2027322e31270a736161734e616d653a205a6f6f6d0a6372656174656441743a2027323032342d31312d3034270a63757272656e63793a205553440a66656174757265733a0a20206d656574696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a20444f4d41494e0a2020636c6f75645265636f7264696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a20206175746f6d617465645375627469746c65733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a20424f540a20207265706f7274733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20494e464f524d4154494f4e0a2020766f74696e67496e4d656574696e67733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a202070686f6e654469616c696e673a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20444f4d41494e0a20206c7469496e746567726174696f6e3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20494e544547524154494f4e0a20202020696e746567726174696f6e547970653a20455854454e53494f4e0a202061646d696e6973747261746f72506f7274616c3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a204d414e4147454d454e540a2020656e64546f456e64456e6372797074696f6e3a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a20747275650a20202020747970653a2047554152414e5445450a202063686174537570706f72743a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a20535550504f52540a20207472616e736c6174656443617074696f6e733a0a2020202076616c7565547970653a20424f4f4c45414e0a2020202064656661756c7456616c75653a2066616c73650a20202020747970653a204155544f4d4154494f4e0a202020206175746f6d6174696f6e547970653a20424f540a75736167654c696d6974733a0a20206d6178417373697374616e74735065724d656574696e673a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a203130300a20202020756e69743a20706572736f6e0a20202020747970653a2052454e455741424c450a202020206c696e6b656446656174757265733a0a202020202d206d656574696e67730a20206d617854696d655065724d656574696e673a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a2034300a20202020756e69743a206d696e7574650a20202020747970653a2054494d455f44524956454e0a202020206c696e6b656446656174757265733a0a202020202d206d656574696e67730a20207265636f7264696e6773436c6f756453746f726167653a0a2020202076616c7565547970653a204e554d455249430a2020202064656661756c7456616c75653a20300a20202020756e69743a2047420a20202020747970653a204e4f4e5f52454e455741424c450a202020206c696e6b656446656174757265733a0a202020202d20636c6f75645265636f7264696e67730a706c616e733a0a202042415349433a0a2020202070726963653a20300a20202020756e69743a20757365722f6d6f6e74680a202050524f3a0a2020202070726963653a2031362e39390a20202020756e69743a20757365722f6d6f6e74680a2020202066656174757265733a0a202020202020636c6f75645265636f7264696e67733a0a202020202020202076616c75653a20747275650a2020202020207265706f7274733a0a202020202020202076616c75653a20747275650a202020202020766f74696e67496e4d656574696e67733a0a202020202020202076616c75653a20747275650a20202020202063686174537570706f72743a0a202020202020202076616c75653a20747275650a2020202075736167654c696d6974733a0a2020202020206d617854696d655065724d656574696e673a0a202020202020202076616c75653a20313830300a2020202020207265636f7264696e6773436c6f756453746f726167653a0a202020202020202076616c75653a20350a2020425553494e4553533a0a2020202070726963653a2032312e39390a20202020756e69743a20757365722f6d6f6e74680a2020202066656174757265733a0a202020202020636c6f75645265636f7264696e67733a0a202020202020202076616c75653a20747275650a2020202020207265706f7274733a0a202020202020202076616c75653a20747275650a202020202020766f74696e67496e4d656574696e67733a0a202020202020202076616c75653a20747275650a20202020202063686174537570706f72743a0a202020202020202076616c75653a20747275650a2020202020206c7469496e746567726174696f6e3a0a202020202020202076616c75653a20747275650a20202020202061646d696e6973747261746f72506f7274616c3a0a202020202020202076616c75653a20747275650a2020202075736167654c696d6974733a0a2020202020206d6178417373697374616e74735065724d656574696e673a0a202020202020202076616c75653a203330300a2020202020206d617854696d655065724d656574696e673a0a202020202020202076616c75653a20313830300a2020202020207265636f7264696e6773436c6f756453746f726167653a0a202020202020202076616c75653a20350a6164644f6e733a0a2020687567654d656574696e67733a0a2020202070726963653a2035300a20202020756e69743a202f6d6f6e74680a2020202075736167654c696d6974733a0a2020202020206d6178417373697374616e74735065724d656574696e673a0a202020202020202076616c75653a20313030300a20207472616e736c6174656443617074696f6e733a0a2020202070726963653a20350a20202020756e69743a202f6d6f6e74680a2020202066656174757265733a0a2020202020207472616e736c6174656443617074696f6e733a0a202020202020202076616c75653a20747275650a202070686f6e654469616c696e673a0a2020202070726963653a203130300a20202020756e69743a202f6d6f6e74680a20202020617661696c61626c65466f723a0a202020202d2050524f0a202020202d20425553494e4553530a2020202066656174757265733a0a20202020202070686f6e654469616c696e673a0a202020202020202076616c75653a20747275650a', '\x7801ad566b6f9b3014fd2ffeec7618c8837c230d8b901a88806cd3a2a8628997201188784cabaafcf75d1b9c1230e9d64eaa52fb9a70ef3de79ee3acd1f7343d228cd47bc23e1555bf23e44ed111d6315af9338493328eab8ff5a6b1e1e117744c93e2103fa3c90b4ad00411743ee39773f51c9c525a44c93e4793f5eb1a8f309ab90bd37620e3d4751f2d13564556528c9ae97a12237315b86883d1364ecb9d47b769b61339da214c882cd7cf30ceff31595816e9312ce8ce2f7f14511153de93248ac900f312176660bb6fb408ed0775cb57e05e7acce829cd0a9e4b2cb1aa60643b9f5daf9be11d8dfd4a194376b26850d5896115a6a1cbd93bd29d0e694267511843523615577bac8eff539ab888eca4a0fb2c2ca21406738d5a11aca90cc5c09a7b1d9efada42d6b7c0727cceaa9cae70778c92282f206d9a2d81b93066b96561ac810c16a663cead85e5c014bc4aa12f3f17843c314d76416a253b2bd966cf27d1b3248a7550c47c657a26f46e35b3be438087b0f0cb139b50d6e5b6b1c53aa8c05f2d97aef7d1d600cc248f99f41e42de195783248a75a34f791244df901eb8183a86bfcd3c073ac3a4c89734ab25c27aed3bc203e8dbb31cebab397d64f03aab85e5d90f085ec7fd5151d099d91c3ad12c87c9c4eba6330ec9a6f6d8aa62cef8c50c2069101d69a79256100f61b4037b613dcd3cfb8bc52ca855852e8a80692d0bda2e627cab88ec62b80fcc7f7d18f4704f19263d277808b438aef374031651cf7cca6be9d8f868d05f12636a6afa8031d4502df06854e3cd5efc7a8fa032a7d9277e650128085720c375f57286fb64e9b9ec15ec1f1e2b82b0e1bd61fccd4b24d71157d45887570bef9eacabd810621d93158763386c6aa98e1bcaa61eca16df93753d5b633e5c86c6138a6bb1c552f5e8003a32061bd6f574e5db8ee5fb1c3db1c6860050251fec9f2884d723ee310e005158917d08106500a71208883282839693d7f010c5803399d38a07081100f6a8bac246e32812c2789329ee0a6c4218953d932f886168133206b8198187724f9b97edd51e1395d4933768cdae746e7b8d48e4264ad58e0a6c5f7e98c11dc2fe48250de63948e2a7a00549142a14b3c1fa6a88ab5ba0ecfb820d8db371b3a6abdf0650cdd51e134d131ae52ddeaee4eabba2069d4b8ad70036cc854f341831f0918b1288c6ecb083d8b90a6dfe0049ada616', 2, 'Zoom', 'USD', '2.1', '2026-12-20 07:03:38.996998+00', '2024-11-04', NULL, NULL);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES (1, '2026-12-20 07:03:38.376058+00', 'file.rejected', NULL, NULL, 'Rejected /pricings/broken.yml:15: features.automatedSubtitles.type: required, but missing', '{"file": "/pricings/broken.yml", "line": 15, "error": "features.automatedSubtitles.type: required, but missing"}');
INSERT INTO public.events VALUES (2, '2026-12-20 07:03:38.386578+00', 'version.added', 'fictional-desk', '2019-09-16', 'fictional-desk@2019-09-16 was added.', '{"commit": null, "location": "/pricings/fictional-desk/2019.yml", "content_hash": "d847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0"}');
INSERT INTO public.events VALUES (3, '2026-12-20 07:03:38.386597+00', 'version.added', 'fictional-desk', '2023-10-16', 'fictional-desk@2023-10-16 was added.', '{"commit": null, "location": "/pricings/fictional-desk/2023.yml", "content_hash": "a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0"}');
INSERT INTO public.events VALUES (4, '2026-12-20 07:03:38.386599+00', 'version.added', 'fictional-desk', '2024-09-09', 'fictional-desk@2024-09-09 was added.', '{"commit": null, "location": "/pricings/fictional-desk/2024.yml", "content_hash": "b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351"}');
INSERT INTO public.events VALUES (5, '2026-12-20 07:03:38.386601+00', 'version.added', 'zoom', '2024-11-04', 'zoom@2024-11-04 was added.', '{"commit": null, "location": "/pricings/zoom.yml", "content_hash": "965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b"}');
INSERT INTO public.events VALUES (6, '2026-12-20 07:03:38.986398+00', 'version.invalid', 'fictional-desk', '2023-10-16', 'fictional-desk@2023-10-16 is invalid: add-on `autoResolve` can never be bought: `autoResolve` needs `onPremisesData`, `autoResolve` needs `chatbot`, `chatbot` needs `liveChat`, `onPremisesData` excludes `liveChat`. The smallest change that revives it: remove `liveChat` from the `excludes` of `onPremisesData`.', '{"codes": ["dead-add-on"], "commit": null, "location": "/pricings/fictional-desk/2023.yml", "content_hash": "a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0"}');
INSERT INTO public.events VALUES (7, '2026-12-20 07:03:39.010685+00', 'version.revised', 'zoom', '2024-11-04', 'zoom@2024-11-04 was revised.', '{"commit": null, "location": "/pricings/zoom.yml", "content_hash": "0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148", "previous_content_hash": "965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b"}');


--
-- Data for Name: figures; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.figures VALUES ('965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 'ok', true, 0, 0, 11, 3, 3, 3, 18, 5, 6, 1, 2, 0, 1, 0, 20, 24, 20, 0, 176.99, '{"AUTOMATION": 2, "DOMAIN": 4, "GUARANTEE": 1, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 1, "PAYMENT": 0, "SUPPORT": 1}', '{"API": 0, "EXTENSION": 1, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}', '{"BOT": 2, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}', '{"RENEWABLE": 1, "NON_RENEWABLE": 1, "TIME_DRIVEN": 1, "RESPONSE_DRIVEN": 0}', '{"BASIC": 4, "PRO": 8, "BUSINESS": 8}', '{"hugeMeetings": 10, "translatedCaptions": 10, "phoneDialing": 8}', '{}', '{}');
INSERT INTO public.figures VALUES ('a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 'ok', false, 1, 0, 11, 2, 3, 5, 22, 6, 5, 1, 2, 0, 0, 0, 15, 96, 13, 0, 95, '{"AUTOMATION": 3, "DOMAIN": 4, "GUARANTEE": 0, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 2, "PAYMENT": 0, "SUPPORT": 0}', '{"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 1, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}', '{"BOT": 2, "FILTERING": 1, "TRACKING": 0, "TASK_AUTOMATION": 0}', '{"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}', '{"FREE": 1, "TEAM": 6, "COMPANY": 8}', '{"liveChat": 8, "chatbot": 4, "voice": 7, "onPremisesData": 2, "autoResolve": 0}', '{}', '{}');
INSERT INTO public.figures VALUES ('b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 'ok', true, 0, 0, 11, 2, 3, 5, 22, 6, 5, 1, 2, 0, 0, 0, 19, 96, 17, 0, 136, '{"AUTOMATION": 3, "DOMAIN": 4, "GUARANTEE": 0, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 2, "PAYMENT": 0, "SUPPORT": 0}', '{"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 1, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}', '{"BOT": 2, "FILTERING": 1, "TRACKING": 0, "TASK_AUTOMATION": 0}', '{"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}', '{"FREE": 1, "TEAM": 8, "COMPANY": 10}', '{"liveChat": 12, "chatbot": 8, "voice": 9, "onPremisesData": 2, "autoResolve": 4}', '{}', '{}');
INSERT INTO public.figures VALUES ('d847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 'ok', true, 0, 0, 2, 2, 2, 0, 4, 1, 1, 1, 1, 0, 0, 0, 2, 2, 2, 0, 15, '{"AUTOMATION": 0, "DOMAIN": 2, "GUARANTEE": 0, "INFORMATION": 0, "INTEGRATION": 0, "MANAGEMENT": 0, "PAYMENT": 0, "SUPPORT": 0}', '{"API": 0, "EXTENSION": 0, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}', '{"BOT": 0, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}', '{"RENEWABLE": 0, "NON_RENEWABLE": 2, "TIME_DRIVEN": 0, "RESPONSE_DRIVEN": 0}', '{"FREE": 1, "TEAM": 1}', '{}', '{}', '{}');
INSERT INTO public.figures VALUES ('0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 'ok', true, 0, 0, 11, 3, 3, 3, 18, 5, 6, 1, 2, 0, 1, 0, 20, 24, 20, 0, 176.99, '{"AUTOMATION": 2, "DOMAIN": 4, "GUARANTEE": 1, "INFORMATION": 1, "INTEGRATION": 1, "MANAGEMENT": 1, "PAYMENT": 0, "SUPPORT": 1}', '{"API": 0, "EXTENSION": 1, "IDENTITY_PROVIDER": 0, "WEB_SAAS": 0, "MARKETPLACE": 0, "EXTERNAL_DEVICE": 0}', '{"BOT": 2, "FILTERING": 0, "TRACKING": 0, "TASK_AUTOMATION": 0}', '{"RENEWABLE": 1, "NON_RENEWABLE": 1, "TIME_DRIVEN": 1, "RESPONSE_DRIVEN": 0}', '{"BASIC": 4, "PRO": 8, "BUSINESS": 8}', '{"hugeMeetings": 10, "translatedCaptions": 10, "phoneDialing": 8}', '{}', '{}');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files VALUES ('/pricings/broken.yml', '8b6611e366113534e2abb374889268b79c455d6b34dad5545534942d2cf2fb17', 2, 'rejected', 'features.automatedSubtitles.type: required, but missing', 15, NULL, NULL, '2026-12-20 07:03:38.367224+00');
INSERT INTO public.files VALUES ('/pricings/fictional-desk/2019.yml', 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', 2, 'read', NULL, NULL, 1, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', '2026-12-20 07:03:38.367224+00');
INSERT INTO public.files VALUES ('/pricings/fictional-desk/2023.yml', 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', 2, 'read', NULL, NULL, 2, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', '2026-12-20 07:03:38.367224+00');
INSERT INTO public.files VALUES ('/pricings/fictional-desk/2024.yml', 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', 2, 'read', NULL, NULL, 3, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', '2026-12-20 07:03:38.367224+00');
INSERT INTO public.files VALUES ('/pricings/zoom.yml', '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', 2, 'read', NULL, NULL, 4, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', '2026-12-20 07:03:38.996998+00');
INSERT INTO public.files VALUES ('/pricings/zoom2.yml', '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', 2, 'read', NULL, NULL, 4, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', '2026-12-20 07:03:38.996998+00');


--
-- Data for Name: ipricing_schema; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.ipricing_schema VALUES ('0004');


--
-- Data for Name: model_sets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.model_sets VALUES ('280c63766e4d0ca6', 2, '{"need.mzn": "% What a filter asks for. Data only: filter.mzn applies it, and the other models ignore it.\n\ninclude \"contents.mzn\";\n\nset of NO_PLAN..n_plans: allowed_plans;\nset of ADD_ON: required_add_ons;\nset of FEATURE: required_features;\narray[LIMIT] of int: at_least;\nint: max_add_ons;\n% Each holds one bound, or none.\narray[int] of int: min_cost;\narray[int] of int: max_cost;\n", "check.mzn": "% Judges one given subscription, and says which rules it breaks.\n\ninclude \"valid_subscription.mzn\";\n\nNO_PLAN..n_plans: plan;\nset of ADD_ON: add_ons;\n\nvar bool: valid :: add_to_output = valid_subscription(plan, add_ons);\nvar bool: empty :: add_to_output = is_empty(plan, add_ons);\n\n% Each has one entry for each add-on of the subscription, in order.\narray[int] of var bool: available :: add_to_output = [is_available(a, plan) | a in add_ons];\narray[int] of var bool: supported :: add_to_output = [has_dependencies(a, add_ons) | a in add_ons];\narray[int] of var bool: compatible :: add_to_output = [respects_exclusions(a, add_ons) | a in add_ons];\n\nsolve satisfy;\n", "filter.mzn": "% Layer 3: keeps the subscriptions that meet the need.\n\ninclude \"subscription.mzn\";\n\nconstraint is_among(plan, allowed_plans);\nconstraint required_add_ons subset add_ons;\nconstraint card(add_ons) <= max_add_ons;\n\nconstraint forall(f in required_features)(has_feature(f, plan, add_ons));\n\nconstraint forall(l in LIMIT where at_least[l] > 0)(\n  assert(at_least[l] <= limit_ceiling[l], \"at_least is above limit_ceiling for \" ++ limit_name[l],\n    limit_of(l, plan, add_ons) >= at_least[l])\n);\n\n% A cost on request meets no bound.\nconstraint length(min_cost ++ max_cost) > 0 -> has_known_cost(plan, add_ons);\nconstraint forall(bound in min_cost)(cost_of(plan, add_ons) >= bound);\nconstraint forall(bound in max_cost)(cost_of(plan, add_ons) <= bound);\n", "priced.mzn": "% A valid subscription whose cost is known, for the models that optimise it.\n\ninclude \"subscription.mzn\";\n\nconstraint valid_subscription(plan, add_ons);\nconstraint has_known_cost(plan, add_ons);\n\nvar int: cost :: add_to_output = cost_of(plan, add_ons);\n\n% Deciding the dearest add-ons first tightens the bound soonest.\narray[int] of var bool: taken_by_price =\n  [a in add_ons | a in sort_by([a | a in ADD_ON], [-add_on_price[a] | a in ADD_ON])];\n\noutput [\"cost: \\(cost) x \", cost_unit, \"\\n\"];\n", "dearest.mzn": "% A subscription with the highest known cost.\n\ninclude \"priced.mzn\";\n\nsolve :: bool_search(taken_by_price, input_order, indomain_max) maximize cost;\n", "details.mzn": "% The rest of a pricing, for a rule or an operation that wants it: `include \"details.mzn\";`\n% No shipped model includes this, so `ipricing dzn` fills it only for models that do.\n\ninclude \"contents.mzn\";\n\nstring: saas_name;\nstring: currency;\nint: year;\n\n% ---- Offers ----\n\n% What a price of 1 is worth in the currency, such as 0.01.\nfloat: cost_step;\n% What each price is \"per\", as the file has it.\narray[PLAN] of string: plan_unit;\narray[ADD_ON] of string: add_on_unit;\n% The add-ons of which several units may be bought, and the quantity at which each is taken.\nset of ADD_ON: scalable_add_ons;\narray[ADD_ON] of int: add_on_quantity;\n\n% ---- Features ----\n\n% Such as \"DOMAIN\" or \"SUPPORT\".\narray[FEATURE] of string: feature_type;\n% The value as text, and \"\" where an add-on does not list the feature.\narray[FEATURE, NO_PLAN..n_plans] of string: plan_feature_value;\narray[FEATURE, ADD_ON] of string: add_on_feature_value;\n\n% ---- Usage limits ----\n\n% Such as \"RENEWABLE\".\narray[LIMIT] of string: limit_type;\n% What a value of 1 is worth in the limit''s own unit.\narray[LIMIT] of float: limit_step;\nset of LIMIT: boolean_limits;\narray[LIMIT] of set of FEATURE: linked_features;\n", "pricing.mzn": "% Layer 1: a pricing''s plans and add-ons, and how they refer to each other.\n\nint: n_plans;\nint: n_add_ons;\n\nset of int: PLAN = 1..n_plans;\nset of int: ADD_ON = 1..n_add_ons;\n\n% What a subscription has for a plan when the pricing has none.\nint: NO_PLAN = 0;\n\narray[ADD_ON] of set of PLAN: available_for;\narray[ADD_ON] of set of ADD_ON: depends_on;\narray[ADD_ON] of set of ADD_ON: excludes;\n\n% No rule treats private offers differently. They are here for a rule that wants to.\nset of PLAN: private_plans;\nset of ADD_ON: private_add_ons;\n\n% `plan in plans`, spelt out: the Gecode built into MiniZinc 2.10 for WebAssembly gets that wrong.\npredicate is_among(var int: plan, set of int: plans) = exists(p in plans)(plan = p);\n", "cheapest.mzn": "% A subscription with the lowest known cost.\n\ninclude \"priced.mzn\";\n\nsolve :: bool_search(taken_by_price, input_order, indomain_min) minimize cost;\n", "contents.mzn": "% What each plan and add-on costs and grants. Data, and how a subscription adds it up.\n% An add-on''s price and extensions are those of the quantity at which it is taken.\n\ninclude \"pricing.mzn\";\n\narray[PLAN] of string: plan_name;\narray[ADD_ON] of string: add_on_name;\n\n% ---- Cost, in whole multiples of cost_unit ----\n\nstring: cost_unit;\n% False when exact prices would overflow the solver''s integers. They are then all given as 0.\nbool: costs_fit;\narray[PLAN] of int: plan_price;\narray[ADD_ON] of int: add_on_price;\nset of PLAN: plans_on_request;\nset of ADD_ON: add_ons_on_request;\n\npredicate has_known_cost(var int: plan, var set of int: add_ons) =\n  not is_among(plan, plans_on_request) /\\ forall(a in add_ons_on_request)(not (a in add_ons));\n\nfunction var int: cost_of(var int: plan, var set of int: add_ons) =\n  assert(costs_fit, \"These prices are too far apart for the solver''s integers: use `ipricing optimum`.\",\n    sum(p in PLAN)(plan_price[p] * (plan = p)) + sum(a in ADD_ON)(add_on_price[a] * (a in add_ons))\n  );\n\n% ---- Features ----\n\nint: n_features;\nset of int: FEATURE = 1..n_features;\narray[FEATURE] of string: feature_name;\n% Holds NO_PLAN when there are no plans and the default grants the feature.\narray[FEATURE] of set of NO_PLAN..n_plans: plans_with;\narray[FEATURE] of set of ADD_ON: add_ons_with;\n\npredicate has_feature(FEATURE: f, var int: plan, var set of int: add_ons) =\n  is_among(plan, plans_with[f]) \\/ exists(a in add_ons_with[f])(a in add_ons);\n\n% ---- Usage limits, each in whole multiples of its limit_unit ----\n\nint: n_limits;\nset of int: LIMIT = 1..n_limits;\narray[LIMIT] of string: limit_name;\narray[LIMIT] of string: limit_unit;\n% Larger values, unlimited among them, are given as the ceiling. Comparisons up to it stay exact.\narray[LIMIT] of int: limit_ceiling;\n% Column NO_PLAN holds the default.\narray[LIMIT, NO_PLAN..n_plans] of int: plan_limit;\narray[LIMIT, ADD_ON] of int: add_on_limit;\narray[LIMIT, ADD_ON] of int: add_on_extension;\n\nfunction var int: limit_of(LIMIT: l, var int: plan, var set of int: add_ons) =\n  max([plan_limit[l, plan]] ++\n      [add_on_limit[l, a] * (a in add_ons) | a in ADD_ON where add_on_limit[l, a] > 0])\n  + sum(a in ADD_ON)(add_on_extension[l, a] * (a in add_ons));\n", "subscription.mzn": "% One subscription to a whole pricing, as `ipricing dzn` writes it.\n\ninclude \"valid_subscription.mzn\";\ninclude \"need.mzn\";\n\nvar min(1, n_plans)..n_plans: plan :: add_to_output;\nvar set of ADD_ON: add_ons :: add_to_output;\n\noutput [\n  \"plan: \", if fix(plan) = NO_PLAN then \"none\" else plan_name[fix(plan)] endif, \"\\n\",\n  \"add-ons: \", join(\", \", [add_on_name[a] | a in fix(add_ons)]), \"\\n\"\n];\n", "count_filtered.mzn": "% count_subscriptions.mzn, among the subscriptions that meet the need.\n\ninclude \"count_subscriptions.mzn\";\ninclude \"filter.mzn\";\n", "dearest_filtered.mzn": "% dearest.mzn, among the subscriptions that meet the need.\n\ninclude \"dearest.mzn\";\ninclude \"filter.mzn\";\n", "cheapest_filtered.mzn": "% cheapest.mzn, among the subscriptions that meet the need.\n\ninclude \"cheapest.mzn\";\ninclude \"filter.mzn\";\n", "valid_subscription.mzn": "% Layer 2: which subscriptions are valid. Every operation takes its rules from this file.\n\ninclude \"pricing.mzn\";\n\npredicate is_available(ADD_ON: a, var int: plan) =\n  plan = NO_PLAN \\/ is_among(plan, available_for[a]);\n\npredicate has_dependencies(ADD_ON: a, var set of int: add_ons) =\n  forall(needed in depends_on[a])(needed in add_ons);\n\npredicate respects_exclusions(ADD_ON: a, var set of int: add_ons) =\n  forall(rival in excludes[a])(not (rival in add_ons));\n\n% A rule may look at anything. A space too large to list can still be counted while the rules here\n% look only at what is private or available, and at add-ons linked by dependsOn or excludes.\npredicate follows_rules(var int: plan, var set of int: add_ons) =\n  forall(a in ADD_ON)(\n    a in add_ons ->\n      is_available(a, plan) /\\ has_dependencies(a, add_ons) /\\ respects_exclusions(a, add_ons)\n  );\n\npredicate is_empty(var int: plan, var set of int: add_ons) =\n  plan = NO_PLAN /\\ card(add_ons) = 0;\n\npredicate valid_subscription(var int: plan, var set of int: add_ons) =\n  follows_rules(plan, add_ons) /\\ not is_empty(plan, add_ons);\n", "count_subscriptions.mzn": "% Every valid subscription. Ask for all solutions: their number is the configuration space.\n\ninclude \"subscription.mzn\";\n\nconstraint valid_subscription(plan, add_ons);\n\nsolve satisfy;\n"}', '280c63766e4d0ca6', '{}', '{}', true, '2026-12-20 07:03:38.349121+00', '2026-12-20 07:03:38.349121+00');


--
-- Data for Name: pruned_attempts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: repositories; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: reprocessed; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reprocessed VALUES (1, 31, '20', 31, NULL);
INSERT INTO public.reprocessed VALUES (1, 32, 'not_applicable', 32, NULL);


--
-- Data for Name: reprocessings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reprocessings VALUES (1, '280c63766e4d0ca6', '2026-12-20 07:03:39.395957+00', '280c63766e4d0ca6', NULL);


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES (2, 1, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', '/pricings/fictional-desk/2019.yml', NULL, '2026-12-20 07:03:38.367224+00', '', NULL);
INSERT INTO public.revisions VALUES (3, 2, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', '/pricings/fictional-desk/2023.yml', NULL, '2026-12-20 07:03:38.367224+00', '', NULL);
INSERT INTO public.revisions VALUES (4, 3, 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', '/pricings/fictional-desk/2024.yml', NULL, '2026-12-20 07:03:38.367224+00', '', NULL);
INSERT INTO public.revisions VALUES (5, 4, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', '/pricings/zoom.yml', NULL, '2026-12-20 07:03:38.996998+00', '', NULL);
INSERT INTO public.revisions VALUES (1, 4, '965675548161f4cb0ce09f78d3e378fb6f2a367ac07a9584f932a447f3b0818b', '/pricings/zoom.yml', NULL, '2026-12-20 07:03:38.367224+00', '', NULL);


--
-- Data for Name: saved_questions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.saved_questions VALUES ('team-of-20-with-sso', 'A team of 20 with single sign-on', '{"scale": true, "at_least": {"seats": "20"}, "features": ["sso"]}', 'count:89d65d4bc84cdd7edc25084e63f3b38c', 'cheapest:89d65d4bc84cdd7edc25084e63f3b38c');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: versions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.versions VALUES (2, 'fictional-desk', '2023-10-16', 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', NULL, 'a1387f907f245e672fc79fa0acf3172445ec34b5a61cde803a167eb6332e11e0', false);
INSERT INTO public.versions VALUES (1, 'fictional-desk', '2019-09-16', 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', NULL, 'd847f21add8cc806d714f2ad45763e2203fddd4ca072447d3073476a1038b4a0', true);
INSERT INTO public.versions VALUES (4, 'zoom', '2024-11-04', '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', NULL, '0bee6e02cf89b566b191f23c98abfb8eec56518defae53b7d69c5102651fd148', true);
INSERT INTO public.versions VALUES (3, 'fictional-desk', '2024-09-09', 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', '2026-12-20 07:03:39.138225+00', 'b422d2a98ef09d5997208d6bc9cb1f5911abd9be55d8a56eca80e00b5280f351', true);


--
-- Data for Name: webhook; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Name: analyses_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.analyses_id_seq', 39, true);


--
-- Name: attempts_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.attempts_id_seq', 36, true);


--
-- Name: batches_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.batches_id_seq', 3, true);


--
-- Name: events_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.events_id_seq', 7, true);


--
-- Name: reprocessings_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.reprocessings_id_seq', 1, true);


--
-- Name: revisions_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.revisions_id_seq', 6, true);


--
-- Name: versions_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.versions_id_seq', 5, true);


--
-- Name: aliases aliases_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.aliases
    ADD CONSTRAINT aliases_pkey PRIMARY KEY (old);


--
-- Name: analyses analyses_content_hash_question_key_fingerprint_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_content_hash_question_key_fingerprint_key UNIQUE (content_hash, question_key, fingerprint);


--
-- Name: analyses analyses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_pkey PRIMARY KEY (id);


--
-- Name: attempts attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);


--
-- Name: batches batches_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (id);


--
-- Name: configs configs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.configs
    ADD CONSTRAINT configs_pkey PRIMARY KEY (source);


--
-- Name: contents contents_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.contents
    ADD CONSTRAINT contents_pkey PRIMARY KEY (hash);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);


--
-- Name: figures figures_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.figures
    ADD CONSTRAINT figures_pkey PRIMARY KEY (content_hash);


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (location);


--
-- Name: ipricing_schema ipricing_schema_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.ipricing_schema
    ADD CONSTRAINT ipricing_schema_pkc PRIMARY KEY (version_num);


--
-- Name: model_sets model_sets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.model_sets
    ADD CONSTRAINT model_sets_pkey PRIMARY KEY (fingerprint);


--
-- Name: pruned_attempts pruned_attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pruned_attempts
    ADD CONSTRAINT pruned_attempts_pkey PRIMARY KEY (operation, status, bucket);


--
-- Name: repositories repositories_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.repositories
    ADD CONSTRAINT repositories_pkey PRIMARY KEY (source);


--
-- Name: reprocessed reprocessed_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessed
    ADD CONSTRAINT reprocessed_pkey PRIMARY KEY (reprocessing_id, analysis_id);


--
-- Name: reprocessings reprocessings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessings
    ADD CONSTRAINT reprocessings_pkey PRIMARY KEY (id);


--
-- Name: revisions revisions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (id);


--
-- Name: revisions revisions_version_id_content_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_version_id_content_hash_key UNIQUE (version_id, content_hash);


--
-- Name: saved_questions saved_questions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.saved_questions
    ADD CONSTRAINT saved_questions_pkey PRIMARY KEY (name);


--
-- Name: sources sources_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (name);


--
-- Name: versions versions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_pkey PRIMARY KEY (id);


--
-- Name: versions versions_saas_date_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_saas_date_key UNIQUE (saas, date);


--
-- Name: webhook webhook_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (is_only);


--
-- Name: analyses_one_current; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX analyses_one_current ON public.analyses USING btree (content_hash, question_key) WHERE is_current;


--
-- Name: analyses_queue; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX analyses_queue ON public.analyses USING btree (priority, id) WHERE (state = 'pending'::text);


--
-- Name: analyses_running; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX analyses_running ON public.analyses USING btree (batch_id) WHERE (state = 'running'::text);


--
-- Name: analyses_to_retry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX analyses_to_retry ON public.analyses USING btree (retry_at) WHERE (retry_at IS NOT NULL);


--
-- Name: attempts_analysis_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attempts_analysis_id_idx ON public.attempts USING btree (analysis_id);


--
-- Name: batches_unfinished; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX batches_unfinished ON public.batches USING btree (id) WHERE (finished_at IS NULL);


--
-- Name: files_version_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_version_id_idx ON public.files USING btree (version_id);


--
-- Name: model_sets_one_active; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX model_sets_one_active ON public.model_sets USING btree (is_active) WHERE is_active;


--
-- Name: reprocessed_before_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reprocessed_before_id_idx ON public.reprocessed USING btree (before_id);


--
-- Name: versions_content_hash_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX versions_content_hash_idx ON public.versions USING btree (content_hash);


--
-- Name: analyses analyses_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


--
-- Name: analyses analyses_content_hash_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_content_hash_fkey FOREIGN KEY (content_hash) REFERENCES public.contents(hash);


--
-- Name: attempts attempts_analysis_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_analysis_id_fkey FOREIGN KEY (analysis_id) REFERENCES public.analyses(id);


--
-- Name: attempts attempts_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


--
-- Name: figures figures_content_hash_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.figures
    ADD CONSTRAINT figures_content_hash_fkey FOREIGN KEY (content_hash) REFERENCES public.contents(hash);


--
-- Name: files files_content_hash_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_content_hash_fkey FOREIGN KEY (content_hash) REFERENCES public.contents(hash);


--
-- Name: files files_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: reprocessed reprocessed_analysis_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessed
    ADD CONSTRAINT reprocessed_analysis_id_fkey FOREIGN KEY (analysis_id) REFERENCES public.analyses(id);


--
-- Name: reprocessed reprocessed_before_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessed
    ADD CONSTRAINT reprocessed_before_id_fkey FOREIGN KEY (before_id) REFERENCES public.analyses(id);


--
-- Name: reprocessed reprocessed_reprocessing_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessed
    ADD CONSTRAINT reprocessed_reprocessing_id_fkey FOREIGN KEY (reprocessing_id) REFERENCES public.reprocessings(id);


--
-- Name: reprocessings reprocessings_fingerprint_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reprocessings
    ADD CONSTRAINT reprocessings_fingerprint_fkey FOREIGN KEY (fingerprint) REFERENCES public.model_sets(fingerprint);


--
-- Name: revisions revisions_content_hash_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_content_hash_fkey FOREIGN KEY (content_hash) REFERENCES public.contents(hash);


--
-- Name: revisions revisions_version_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_version_id_fkey FOREIGN KEY (version_id) REFERENCES public.versions(id);


--
-- Name: versions versions_content_hash_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.versions
    ADD CONSTRAINT versions_content_hash_fkey FOREIGN KEY (content_hash) REFERENCES public.contents(hash);


--
-- PostgreSQL database dump complete
--


