-- ipricing_reader may read the views and nothing else. It cannot log in: grant it to a user that can.

DO $$
BEGIN
    BEGIN
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'ipricing_reader') THEN
            CREATE ROLE ipricing_reader NOLOGIN;
        END IF;
    EXCEPTION
        -- Roles belong to the whole server, so another database may have just made it.
        WHEN duplicate_object OR unique_violation THEN NULL;
        -- An administrator can make the role later, and run `ipricing db upgrade` again.
        WHEN insufficient_privilege THEN RETURN;
    END;
    GRANT USAGE ON SCHEMA analytics TO ipricing_reader;
    GRANT SELECT ON ALL TABLES IN SCHEMA analytics TO ipricing_reader;
END
$$;
