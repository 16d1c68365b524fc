const LIFESPAN_DAYS: u32 = 40;
const MILLIGRAMS_PER_BEE: u32 = 5;

pub fn comb_cells(rings: u32) -> u32 {
    let mut cells = 1;
    for ring in 1..=rings {
        cells += 6 * ring;
    }
    cells
}

pub fn colony_size(mut bees: u32, births: u32, days: u32) -> u32 {
    for _ in 0..days {
        bees = after_one_day(bees, births);
    }
    bees
}

pub fn days_of_food(mut bees: u32, honey: u32) -> u32 {
    let mut honey = honey * 1_000; // From here on, in milligrams.
    let mut days = 0;
    while honey >= bees * MILLIGRAMS_PER_BEE {
        honey -= bees * MILLIGRAMS_PER_BEE;
        bees = after_one_day(bees, 0);
        days += 1;
    }
    days
}

pub fn settled_size(mut bees: u32, births: u32) -> u32 {
    loop {
        let tomorrow = after_one_day(bees, births);
        if tomorrow == bees {
            break bees;
        }
        bees = tomorrow;
    }
}

pub fn days_off(season_days: u32, first_hive: u32, last_hive: u32) -> u32 {
    let mut free_days = 0;
    'days: for day in 1..=season_days {
        for hive in first_hive..=last_hive {
            if day.is_multiple_of(hive) {
                continue 'days;
            }
        }
        free_days += 1;
    }
    free_days
}

fn after_one_day(bees: u32, births: u32) -> u32 {
    let deaths = bees / LIFESPAN_DAYS;
    bees - deaths + births
}
