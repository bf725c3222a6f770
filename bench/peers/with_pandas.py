"""The benchmark job in pandas, in binary floating point. Usage: python3 with_pandas.py DATA-FOLDER"""

import sys
from pathlib import Path

import pandas as pd


def bills(folder: Path) -> pd.DataFrame:
    meters = pd.read_csv(folder / "meters.csv", dtype={"Plant": "category", "Interval": "category"})
    meters["Member"] = meters["Plant"].map(pd.read_csv(folder / "owners.csv", index_col="Plant")["Owner"]).astype("category")
    members = meters.groupby(["Member", "Interval"], observed=True)[["Energy", "Contract"]].sum().reset_index()
    members = members.merge(pd.read_csv(folder / "prices.csv"), on="Interval")
    net = members["Energy"] - members["Contract"]
    share = members["Energy"] / members.groupby("Interval")["Energy"].transform("sum")
    members["Bill"] = members["Price"] * (0.5 * net.clip(lower=0) + 1.3 * net.clip(upper=0)) - members["Cost"] * share
    members["Month"] = members["Interval"].str[:7]
    return members.groupby(["Member", "Month"], observed=True)["Bill"].sum().round(2).reset_index()


if __name__ == "__main__":
    bills(Path(sys.argv[1])).to_csv(sys.stdout, index=False, float_format="%.2f")
