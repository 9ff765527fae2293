--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: w2bgp_format; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.w2bgp_format (
    version integer NOT NULL
);


--
-- Name: w2bgp_lease; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.w2bgp_lease (
    study text NOT NULL,
    trial bigint NOT NULL,
    worker text NOT NULL,
    expires bigint NOT NULL,
    deaths integer NOT NULL
);


--
-- Name: w2bgp_setup; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.w2bgp_setup (
    study text NOT NULL,
    id bigint NOT NULL,
    settings text NOT NULL
);


--
-- Name: w2bgp_trial; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.w2bgp_trial (
    study text NOT NULL,
    id bigint NOT NULL,
    revision bigint NOT NULL,
    state text NOT NULL,
    source text NOT NULL,
    member integer NOT NULL,
    point text NOT NULL,
    outcomes text NOT NULL,
    reason text NOT NULL,
    setup bigint NOT NULL,
    round bigint NOT NULL,
    created bigint NOT NULL,
    updated bigint NOT NULL
);


--
-- Data for Name: w2bgp_format; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.w2bgp_format (version) FROM stdin;
1
\.


--
-- Data for Name: w2bgp_lease; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.w2bgp_lease (study, trial, worker, expires, deaths) FROM stdin;
\.


--
-- Data for Name: w2bgp_setup; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.w2bgp_setup (study, id, settings) FROM stdin;
batch	1	{"seed":"1","objective":"value","goal":"minimize","noisy":"false","batch":"4","budget":"14","parameter x":"range 0 to 1","parameter layers":"range 1 to 4, step 1","parameter solvent":"choices [\\"water\\",\\"ethanol\\"]","profile":"default","kernel":"matern52 (w2bgp-kernels-1.0.0.jar, version 1.0.0); additive (w2bgp-kernels-1.0.0.jar, version 1.0.0)","combiner":"wasserstein (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","acquisition":"log-ei (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","weighting schema":"evidence (w2bgp-tasks-1.0.0.jar, version 1.0.0)","task":"batch (w2bgp-tasks-1.0.0.jar, version 1.0.0)","w2bgp":"1.0.0","java":"OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1","platform":"Linux amd64"}
batch	2	{"seed":"1","objective":"value","goal":"minimize","noisy":"false","batch":"4","parameter x":"range 0 to 1","parameter layers":"range 1 to 4, step 1","parameter solvent":"choices [\\"water\\",\\"ethanol\\"]","profile":"default","kernel":"matern52 (w2bgp-kernels-1.0.0.jar, version 1.0.0); additive (w2bgp-kernels-1.0.0.jar, version 1.0.0)","combiner":"wasserstein (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","acquisition":"log-ei (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","weighting schema":"evidence (w2bgp-tasks-1.0.0.jar, version 1.0.0)","task":"batch (w2bgp-tasks-1.0.0.jar, version 1.0.0)","w2bgp":"1.0.0","java":"OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1","platform":"Linux amd64"}
multi-fidelity	1	{"seed":"1","objective":"value","goal":"minimize","noisy":"false","batch":"1","budget":"14","parameter x":"range 0 to 1","parameter layers":"range 1 to 4, step 1","parameter solvent":"choices [\\"water\\",\\"ethanol\\"]","ground truth":"fine","cost of fine":"1","cost of coarse":"0.5","profile":"default","kernel":"matern52 (w2bgp-kernels-1.0.0.jar, version 1.0.0); additive (w2bgp-kernels-1.0.0.jar, version 1.0.0)","combiner":"wasserstein (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","acquisition":"log-ei (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","weighting schema":"evidence (w2bgp-tasks-1.0.0.jar, version 1.0.0)","task":"multi-fidelity (w2bgp-tasks-1.0.0.jar, version 1.0.0)","w2bgp":"1.0.0","java":"OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1","platform":"Linux amd64"}
multi-fidelity	2	{"seed":"1","objective":"value","goal":"minimize","noisy":"false","batch":"1","parameter x":"range 0 to 1","parameter layers":"range 1 to 4, step 1","parameter solvent":"choices [\\"water\\",\\"ethanol\\"]","ground truth":"fine","cost of fine":"1","cost of coarse":"0.5","profile":"default","kernel":"matern52 (w2bgp-kernels-1.0.0.jar, version 1.0.0); additive (w2bgp-kernels-1.0.0.jar, version 1.0.0)","combiner":"wasserstein (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","acquisition":"log-ei (w2bgp-acquisitions-1.0.0.jar, version 1.0.0)","weighting schema":"evidence (w2bgp-tasks-1.0.0.jar, version 1.0.0)","task":"multi-fidelity (w2bgp-tasks-1.0.0.jar, version 1.0.0)","w2bgp":"1.0.0","java":"OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1","platform":"Linux amd64"}
\.


--
-- Data for Name: w2bgp_trial; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.w2bgp_trial (study, id, revision, state, source, member, point, outcomes, reason, setup, round, created, updated) FROM stdin;
batch	4	2	completed		0	{"x":0.51804425,"layers":1,"solvent":"water"}	{"objective":0.131717}		1	1	1797732955138	1797732955363
batch	3	4	completed		0	{"x":0.25647041,"layers":1,"solvent":"water"}	{"objective":0.243013}		1	1	1797732955138	1797732955492
batch	2	5	failed		0	{"x":0.96508614,"layers":4,"solvent":"ethanol"}	{}	the command ended with exit code 3	1	1	1797732955138	1797732955524
batch	8	7	completed		0	{"x":0.57225157,"layers":2,"solvent":"water"}	{"objective":0.25077}		1	5	1797732955591	1797732955763
batch	5	8	completed		0	{"x":0.74438021,"layers":2,"solvent":"ethanol"}	{"objective":0.270846}		1	5	1797732955590	1797732955877
batch	7	9	completed		0	{"x":0.7194209,"layers":1,"solvent":"water"}	{"objective":0.139261}		1	5	1797732955591	1797732955902
batch	6	10	completed		0	{"x":0.0751639,"layers":3,"solvent":"water"}	{"objective":0.650453}		1	5	1797732955591	1797732955953
batch	9	12	completed		0	{"x":0.56671712,"layers":1,"solvent":"ethanol"}	{"objective":0.126108}		1	9	1797732956025	1797732956268
batch	12	13	completed		0	{"x":1,"layers":1,"solvent":"water"}	{"objective":0.285}		1	9	1797732956025	1797732956460
batch	10	14	completed		0	{"x":0.60053693,"layers":1,"solvent":"water"}	{"objective":0.125}		1	9	1797732956025	1797732956592
batch	11	15	completed		0	{"x":1,"layers":1,"solvent":"ethanol"}	{"objective":0.285}		1	9	1797732956025	1797732956624
batch	13	17	completed		0	{"x":0.60119891,"layers":1,"solvent":"water"}	{"objective":0.125001}		1	13	1797732956658	1797732956717
batch	14	18	completed		0	{"x":0.60412863,"layers":1,"solvent":"ethanol"}	{"objective":0.125017}		1	13	1797732956658	1797732956744
batch	15	19	pending		0	{"x":0.5998928,"layers":1,"solvent":"ethanol"}	{}		2	0	1797732956948	1797732956948
batch	16	19	pending		0	{"x":0.60050511,"layers":1,"solvent":"water"}	{}		2	0	1797732956948	1797732956948
batch	1	20	completed		0	{"x":1.25,"layers":4,"solvent":"ethanol"}	{"objective":-0.5}		1	1	1797732955138	1797732957016
batch	17	21	abandoned		0	{"x":0,"layers":1,"solvent":"ethanol"}	{}	spilt	2	0	1797732956948	1797732957092
multi-fidelity	2	4	failed	coarse	0	{"x":0.30701632,"layers":2,"solvent":"ethanol"}	{}	the command ended with exit code 3	1	2	1797732959684	1797732959798
multi-fidelity	3	6	completed	fine	0	{"x":0.96508614,"layers":4,"solvent":"ethanol"}	{"objective":0.633288}		1	3	1797732959823	1797732959959
multi-fidelity	4	8	completed	coarse	0	{"x":0.10206909,"layers":3,"solvent":"water"}	{"objective":0.622935}		1	4	1797732959995	1797732960116
multi-fidelity	5	10	completed	fine	0	{"x":0.25647041,"layers":1,"solvent":"water"}	{"objective":0.243013}		1	5	1797732960140	1797732960248
multi-fidelity	6	12	completed	coarse	0	{"x":0.79661282,"layers":3,"solvent":"water"}	{"objective":0.413657}		1	6	1797732960272	1797732960411
multi-fidelity	7	14	completed	fine	0	{"x":0.51804425,"layers":1,"solvent":"water"}	{"objective":0.131717}		1	7	1797732960446	1797732960537
multi-fidelity	8	16	completed	coarse	0	{"x":0.93381078,"layers":4,"solvent":"ethanol"}	{"objective":0.61143}		1	8	1797732960576	1797732960681
multi-fidelity	9	18	completed	fine	0	{"x":0.74438021,"layers":2,"solvent":"ethanol"}	{"objective":0.270846}		1	9	1797732960708	1797732960790
multi-fidelity	10	20	completed	coarse	0	{"x":0.45993222,"layers":1,"solvent":"water"}	{"objective":0.144619}		1	10	1797732960815	1797732960880
multi-fidelity	11	22	completed	fine	0	{"x":0.0751639,"layers":3,"solvent":"water"}	{"objective":0.650453}		1	11	1797732960898	1797732961047
multi-fidelity	12	24	completed	coarse	0	{"x":0.64243835,"layers":1,"solvent":"ethanol"}	{"objective":0.126801}		1	12	1797732961085	1797732961155
multi-fidelity	13	26	completed	coarse	0	{"x":0.51959006,"layers":1,"solvent":"ethanol"}	{"objective":0.131466}		1	13	1797732961215	1797732961315
multi-fidelity	14	28	completed	fine	0	{"x":0.69987656,"layers":1,"solvent":"water"}	{"objective":0.134975}		1	14	1797732961520	1797732961612
multi-fidelity	15	30	completed	coarse	0	{"x":1,"layers":1,"solvent":"water"}	{"objective":0.285}		1	15	1797732961851	1797732962025
multi-fidelity	16	32	completed	coarse	0	{"x":0.62113039,"layers":1,"solvent":"water"}	{"objective":0.125446}		1	16	1797732962131	1797732962379
multi-fidelity	17	34	completed	fine	0	{"x":0.57864465,"layers":1,"solvent":"ethanol"}	{"objective":0.125456}		1	17	1797732962415	1797732962567
multi-fidelity	18	36	completed	fine	0	{"x":0.6044079,"layers":1,"solvent":"water"}	{"objective":0.125019}		1	18	1797732962592	1797732962754
multi-fidelity	19	37	pending	fine	0	{"x":0.64872345,"layers":1,"solvent":"ethanol"}	{}		2	0	1797732962908	1797732962908
multi-fidelity	20	37	pending	coarse	0	{"x":0.57864465,"layers":1,"solvent":"water"}	{}		2	0	1797732962908	1797732962908
multi-fidelity	1	38	completed	fine	0	{"x":1.25,"layers":4,"solvent":"ethanol"}	{"objective":-0.5}		1	1	1797732959562	1797732962968
multi-fidelity	21	39	abandoned	coarse	0	{"x":0.6192351,"layers":2,"solvent":"water"}	{}	spilt	2	0	1797732962908	1797732963099
\.


--
-- Name: w2bgp_lease w2bgp_lease_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.w2bgp_lease
    ADD CONSTRAINT w2bgp_lease_pkey PRIMARY KEY (study, trial);


--
-- Name: w2bgp_setup w2bgp_setup_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.w2bgp_setup
    ADD CONSTRAINT w2bgp_setup_pkey PRIMARY KEY (study, id);


--
-- Name: w2bgp_trial w2bgp_trial_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.w2bgp_trial
    ADD CONSTRAINT w2bgp_trial_pkey PRIMARY KEY (study, id);


--
-- Name: w2bgp_trial_revision; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX w2bgp_trial_revision ON public.w2bgp_trial USING btree (study, revision);


--
-- PostgreSQL database dump complete
--


