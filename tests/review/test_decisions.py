import openpyxl
import pandas as pd
import pytest
from toy import FIELDS, STRESS, beams, write_pack

FAILING = [{"case": "a", "shear [kN]": 150}, {"case": "b", "shear [kN]": 120}]


@pytest.fixture
def office(cli, tmp_path, toy_pack):
    class Office:
        schedule, review, results = tmp_path / "beams.csv", tmp_path / "review.xlsx", tmp_path / "results.csv"

        def receive(self, table):
            table.to_csv(self.schedule, index=False)

        def list_findings(self, *options):
            return cli("review", self.schedule, self.review, "--code", toy_pack, *options)

        def decide(self, decision="ACCEPTED", reviewer="R1", reason="load test"):
            book = openpyxl.load_workbook(self.review)
            for column, value in zip("GHI", (decision, reviewer, reason), strict=True):
                book.active[f"{column}{book.active.max_row}"] = value
            book.save(self.review)

        def check(self, *options):
            return cli(
                "check", self.schedule, "--code", toy_pack, "--review", self.review, "-o", self.results, *options
            )

    office = Office()
    office.receive(beams(*FAILING))
    office.list_findings()
    return office


@pytest.mark.parametrize("options", [(), ("--all-cases",)])
def test_an_accepted_finding_stays_a_failure_but_not_of_the_run(office, options):
    assert office.check(*options)[0] == 1
    office.decide()
    status, printed = office.check(*options)
    assert (status, "ACCEPTED (R1: load test)" in printed) == (0, True)
    table = pd.read_csv(office.results)
    assert set(map(tuple, table[["verdict", "decision", "reviewer"]].to_numpy())) == {("FAIL", "ACCEPTED", "R1")}
    assert list(table.columns[17:]) == ["note", "decision", "reviewer", "reason"]


@pytest.mark.parametrize(
    "written", [{"decision": None}, {"decision": "REJECTED"}, {"reviewer": None}, {"reason": None}]
)
def test_acceptance_takes_the_word_a_name_and_a_reason(office, written):
    office.decide(**written)
    assert office.check()[0] == 1


def test_it_lapses_when_any_input_of_the_member_changes(office):
    office.decide()
    office.receive(beams(FAILING[0], {**FAILING[1], "shear [kN]": 121}))
    status, printed = office.check()
    assert (status, "the inputs have changed" in printed) == (1, True)


def test_it_lapses_when_the_rule_changes(office, toy_pack):
    office.decide()
    write_pack(toy_pack, FIELDS, STRESS.replace("abs(shear)", "max(shear, 0)"))
    status, printed = office.check()
    assert (status, "the rule has changed" in printed) == (1, True)


def test_it_outlives_other_members_row_order_units_and_wording(office, toy_pack):
    office.decide()
    table = beams({"member": "V0"}, *FAILING[::-1]).rename(columns={"width [cm]": "width [mm]"})
    office.receive(table.assign(**{"width [mm]": 200}))
    write_pack(toy_pack, FIELDS, STRESS.replace("Shear stress", "Mean stress"))
    assert office.check("--lang", "es")[0] == 0


def test_it_does_not_cover_a_case_that_could_not_be_checked(office):
    office.receive(beams(FAILING[0], {"case": "b", "shear [kN]": None}))
    office.list_findings()
    office.decide()
    assert office.check()[0] == 3


def test_listing_again_keeps_decisions_and_adds_only_what_is_new(office):
    office.decide()
    office.receive(beams(*FAILING, {"member": "=V2", "shear [kN]": 101}))
    assert "1 new" in office.list_findings()[1]
    assert "0 nuevo" in office.list_findings("--lang", "es")[1].replace("hallazgo(s) ", "")
    sheet = openpyxl.load_workbook(office.review).active
    assert [(row[1].value, row[1].data_type, row[7].value) for row in sheet][1:] == [
        ("V1", "s", "R1"),
        ("=V2", "s", None),
    ]


def test_another_workbook_is_not_taken_for_a_review_file(office):
    beams().to_excel(office.review)
    before = office.review.read_bytes()
    assert (office.check()[0], office.list_findings()[0]) == (2, 2)
    assert office.review.read_bytes() == before
