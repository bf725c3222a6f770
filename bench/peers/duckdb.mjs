// The benchmark job in DuckDB, on DECIMAL columns. Usage: node duckdb.mjs DATA-FOLDER
import { DuckDBInstance } from "@duckdb/node-api";

process.chdir(process.argv[2]);
const connection = await (await DuckDBInstance.create()).connect();
const bills = await connection.runAndReadAll(`
  WITH owners AS (SELECT * FROM read_csv('owners.csv', header = true, columns = {plant: 'VARCHAR', member: 'VARCHAR'})),
  prices AS (SELECT * FROM read_csv('prices.csv', header = true, timestampformat = '%Y-%m-%dT%H:%M',
    columns = {t: 'TIMESTAMP', price: 'DECIMAL(9,2)', cost: 'DECIMAL(9,2)'})),
  meters AS (SELECT * FROM read_csv('meters.csv', header = true, timestampformat = '%Y-%m-%dT%H:%M',
    columns = {plant: 'VARCHAR', t: 'TIMESTAMP', energy: 'DECIMAL(9,3)', contract: 'DECIMAL(9,3)'})),
  members AS MATERIALIZED (
    SELECT member, t, sum(energy) AS energy, sum(energy - contract) AS net FROM meters JOIN owners USING (plant) GROUP BY ALL),
  totals AS (SELECT t, sum(energy) AS total FROM members GROUP BY t)
  SELECT member, strftime(month, '%Y-%m'), CAST(bill AS VARCHAR) FROM (
    SELECT member, date_trunc('month', t) AS month,
      CAST(round(sum(price * net * if(net > 0, 0.5, 1.3)) - sum(cost * energy / total), 2) AS DECIMAL(18,2)) AS bill
    FROM members JOIN prices USING (t) JOIN totals USING (t) GROUP BY ALL)`);
console.log(["Member,Month,Bill", ...bills.getRows().map((row) => row.join(","))].join("\n"));
