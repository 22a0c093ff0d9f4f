"""Plans the runs that drive a campaign's design values again, on OpenFAST."""

from dataclasses import replace
from typing import Any

from cosim.case.plan import Plan, make_plan
from cosim.core.errors import InputError
from cosim.results.analysis.design_loads import most_severe
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.traits import planned_twins

ENGINE = "openfast"


def _on_openfast(keys: Any) -> Any:
    """A case's keys, or a variant's or a load case's, with any other engine replaced."""
    if not isinstance(keys, dict):
        return keys
    chosen = keys.get("engine")
    is_other = chosen is not None and not (isinstance(chosen, dict) and ENGINE in chosen)
    inner = {
        key: {name: _on_openfast(own) for name, own in keys[key].items()}
        for key in ("load_cases", "variants")
        if isinstance(keys.get(key), dict)
    }
    return keys | inner | ({"engine": ENGINE} if is_other else {})


def plan_on_openfast(plan: Plan) -> Plan:
    """The whole case, so that what OpenFAST cannot run is refused before anything runs."""
    if not any(plan.statistics.design_rule(run.condition) for run in plan.runs):
        raise InputError(
            "--confirm repeats the runs that drive design values, and this case gives none. Give "
            "it a 'dlc' such as 1.3, or use --engine openfast for all its runs."
        )
    content = _on_openfast(plan.source.content)
    content["engine"] = content.get("engine") or ENGINE
    try:
        return make_plan(plan.source.derive(content))
    except InputError as error:
        raise InputError(f"--confirm: {error}") from None


def driving_runs(plan: Plan, on_openfast: Plan, analysis: Analysis) -> tuple[Plan, dict[str, str]]:
    """Those that the twin made, with the fingerprint of each on the twin."""
    names, twins = set(most_severe(analysis.design.by_load_case).run), planned_twins(plan)
    confirmed = {
        run.name: run.fingerprint
        for run in plan.runs
        if run.name in names and run.spec.machine.engine.entry.name in twins
    }
    runs = [run for run in (*on_openfast.runs, *on_openfast.reserve) if run.name in confirmed]
    return replace(on_openfast, runs=runs, reserve=[], until=None), confirmed
