TRUNCATE "tallies";--> statement-breakpoint
ALTER TABLE "tallies" DROP CONSTRAINT "tallies_season_id_colour_length_rarity_pk";--> statement-breakpoint
ALTER TABLE "tallies" DROP COLUMN "length";--> statement-breakpoint
ALTER TABLE "tallies" ADD COLUMN "shelving" text NOT NULL;--> statement-breakpoint
ALTER TABLE "tallies" ADD COLUMN "shelf" integer NOT NULL;--> statement-breakpoint
INSERT INTO tallies (season_id, shelving, shelf, colour, rarity, brands)
SELECT season_id, shelving, shelf, colour, rarity, count(*)
FROM brands, LATERAL (
	VALUES ('time', floor(date_part('epoch', found_at) / 604800)::int), ('odds', length), ('name', ascii(search))
) AS shelves (shelving, shelf)
GROUP BY 1, 2, 3, 4, 5;--> statement-breakpoint
ALTER TABLE "tallies" ADD CONSTRAINT "tallies_shelf" PRIMARY KEY("season_id","shelving","shelf","colour","rarity");--> statement-breakpoint
DROP INDEX "keys_brand";--> statement-breakpoint
CREATE INDEX "keys_brand" ON "keys" USING btree ("brand_id","position");
