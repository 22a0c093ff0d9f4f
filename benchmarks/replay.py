"""Replay of long records, made by repeating one of Task 52's; and the scores on theirs."""

from measuring import cosim, scratch

from scenarios.task52 import FOLDER, SEEDS, score

heading, *rows = (FOLDER / "pulsed_1801.csv").read_text().splitlines()
rows = [row.partition(",")[2] for row in rows[:2400]]

for case, kind in (
    ("replay-baseline", "pulsed"),
    ("replay-baseline-cw", "cw"),
    ("replay-wiener", "pulsed"),
):
    print(case, *(f"{score(case, kind, seed):.4f}" for seed in SEEDS), flush=True)

with scratch() as folder:
    for days, processor in ((1, "gate-average"), (1, "wiener"), (10, "gate-average")):
        with (folder / "log.csv").open("w") as file:
            file.write(heading + "\n")
            file.writelines(f"{shot / 4},{rows[shot % 2400]}\n" for shot in range(days * 345_600))
        seconds, peak, _ = cosim(
            "replay",
            "replay-wiener",
            "--set",
            f"lidar.processor={processor}",
            "--record",
            folder / "log.csv",
            "--out",
            folder / "rews.csv",
        )
        print(f"{days} days, {processor}: {seconds:.0f} s, {peak:.0f} MB", flush=True)
