-- pg_dump of a database that release 1.0.0 made: a pass, its recheck and a failure.
CREATE TABLE public.attempts (
    id bigint NOT NULL,
    run bigint NOT NULL,
    started bigint NOT NULL,
    socket text NOT NULL,
    bridge text NOT NULL,
    operator text NOT NULL,
    lot text NOT NULL,
    serial text,
    kind text NOT NULL,
    result text NOT NULL,
    cause text,
    detail text NOT NULL,
    total_ms bigint,
    check_ms bigint,
    compare_ms bigint,
    erase_ms bigint,
    program_ms bigint,
    verify_ms bigint,
    CONSTRAINT attempts_kind_check CHECK ((kind = ANY (ARRAY['new'::text, 'retry'::text, 'rework'::text, 'recheck'::text]))),
    CONSTRAINT attempts_result_check CHECK ((result = ANY (ARRAY['pass'::text, 'fail'::text, 'interrupted'::text])))
);
ALTER TABLE public.attempts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.attempts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.counters (
    series text NOT NULL,
    next_position bigint NOT NULL
);
CREATE TABLE public.runs (
    id bigint NOT NULL,
    started bigint NOT NULL,
    station text NOT NULL,
    recipe text NOT NULL,
    recipe_sha256 text NOT NULL,
    part text NOT NULL,
    image_sha256 text NOT NULL
);
ALTER TABLE public.runs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.runs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.serials (
    serial text NOT NULL,
    attempt bigint NOT NULL
);
CREATE TABLE public.spibench_schema (
    version integer NOT NULL
);
INSERT INTO public.attempts OVERRIDING SYSTEM VALUE VALUES (1, 1, 1797726247544, 'sim', 'ft232h', 'OP-017', '2451', 'SN000001', 'new', 'pass', NULL, '', 40, 7, 10, 0, 0, 0);
INSERT INTO public.attempts OVERRIDING SYSTEM VALUE VALUES (2, 2, 1797726249239, 'sim', 'ft232h', 'OP-017', '2451', 'SN000001', 'recheck', 'pass', NULL, '', 27, 6, 15, 0, 0, 0);
INSERT INTO public.attempts OVERRIDING SYSTEM VALUE VALUES (3, 3, 1797726250859, 'sim-1', 'ft232h', 'OP-017', '2451', 'SN000002', 'new', 'fail', 'verify-failed', 'The chip holds 4Fh at 0x07F001, not 4Eh. The write did not take: the chip is worn or protected there, or its supply is weak. Try again, or replace the chip.', 111, 9, 28, 42, 1, 4);
INSERT INTO public.counters VALUES ('format SN%d', 3);
INSERT INTO public.runs OVERRIDING SYSTEM VALUE VALUES (1, 1797726247391, 'bench', 'recipe.toml', '8d3d5a09fc0b8999a684c357a1be392b289ee22f771e7f683fff3180d62c86f0', 'W25Q80', 'debe7e55e398958e5bb73e3534d991e842949fcb5630c1ade3735bbc700642f8');
INSERT INTO public.runs OVERRIDING SYSTEM VALUE VALUES (2, 1797726249084, 'bench', 'recipe.toml', '8d3d5a09fc0b8999a684c357a1be392b289ee22f771e7f683fff3180d62c86f0', 'W25Q80', 'debe7e55e398958e5bb73e3534d991e842949fcb5630c1ade3735bbc700642f8');
INSERT INTO public.runs OVERRIDING SYSTEM VALUE VALUES (3, 1797726250689, 'bench', 'recipe.toml', '8d3d5a09fc0b8999a684c357a1be392b289ee22f771e7f683fff3180d62c86f0', 'W25Q80', 'debe7e55e398958e5bb73e3534d991e842949fcb5630c1ade3735bbc700642f8');
INSERT INTO public.serials VALUES ('SN000001', 1);
INSERT INTO public.serials VALUES ('SN000002', 3);
INSERT INTO public.spibench_schema VALUES (1);
SELECT pg_catalog.setval('public.attempts_id_seq', 3, true);
SELECT pg_catalog.setval('public.runs_id_seq', 3, true);
ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (series);
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.serials
    ADD CONSTRAINT serials_pkey PRIMARY KEY (serial);
CREATE INDEX attempts_by_serial ON public.attempts USING btree (serial);
CREATE INDEX attempts_unfinished ON public.attempts USING btree (run) WHERE (total_ms IS NULL);
ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_run_fkey FOREIGN KEY (run) REFERENCES public.runs(id);
