//! Saves random edits into randomly laid out files, and checks that nothing is lost.

use fastrand::Rng;
use measure::settings::{Loader, diff};
use toml::{Table, Value};

use crate::kiln::{Scratch, load, text};
use crate::plant::Plant;
use crate::random_files::RandomTomlWriter;

/// The number of seeds. Set `SETTINGS_SEEDS` for a longer run.
fn seeds() -> u64 {
    std::env::var("SETTINGS_SEEDS").map_or(150, |count| count.parse().unwrap())
}

/// A file with some fields of a random plant, and keys of another program.
fn random_file(rng: &mut Rng) -> String {
    let mut plant: Plant = load(text("name = 'a'"));
    (0..rng.u8(..40)).for_each(|_| plant.edit(rng.u8(..Plant::FIELDS), rng));
    plant.grid.iter_mut().for_each(|row| row.retain(Option::is_some));
    let mut table = Table::try_from(&plant).unwrap();
    table.retain(|key, _| ["mode", "period"].contains(&key) || rng.u8(..4) > 0);
    if table.remove("heat").is_some() {
        table.insert("heat_f".into(), 212.into());
    }
    table.insert("theirs".into(), Table::from_iter([("a".into(), Value::from(vec![1, 2]))]).into());
    let log = table.entry("log").or_insert(Table::new().into());
    log.as_table_mut().unwrap().insert("theirs".into(), 3.into());
    RandomTomlWriter { rng, comments: 0 }.file(&table)
}

fn sorted_comments(text: &str) -> Vec<&str> {
    let mut comments: Vec<_> =
        text.split("# <").skip(1).filter_map(|it| it.split('>').next()).collect();
    comments.sort();
    comments
}

/// Makes random edits to the fields whose indices `is_ours` accepts.
fn edit(plant: &mut Plant, seed: u64, is_ours: impl Fn(u8) -> bool) {
    let rng = &mut Rng::with_seed(seed);
    for _ in 0..rng.u8(1..12) {
        let field = rng.u8(..Plant::FIELDS);
        if is_ours(field) {
            plant.edit(field, rng);
        }
    }
}

#[test]
fn a_save_keeps_comments_foreign_keys_and_the_edits_of_others() {
    for seed in 0..seeds() {
        let rng = &mut Rng::with_seed(seed);
        let (lower, file) =
            (if rng.bool() { random_file(rng) } else { String::new() }, random_file(rng));
        let scratch = Scratch::new(&file);
        // A file cannot remove the keys of a flattened `Option` that a lower layer gives.
        let mut lower: Table = lower.parse().unwrap();
        lower.retain(|key, _| !["mode", "period"].contains(&key));
        let loader = text("name = 'a'").values("lower", &lower).file(&scratch.path).allow_unknown();
        let [mut ours, mut theirs] = [(); 2].map(|()| loader.load::<Plant>().unwrap());
        let mut expected = ours.get().clone();
        let fields_of_ours = rng.u16(..);

        for round in 0..4 {
            let is_our_turn = round % 2 == 1;
            let is_own = |field: u8| (fields_of_ours >> field & 1 == 1) == is_our_turn;
            let (settings, edits) =
                (if is_our_turn { &mut ours } else { &mut theirs }, rng.u64(..));
            edit(settings.get_mut(), edits, is_own);
            edit(&mut expected, edits, is_own);
            let old = scratch.text();
            settings.save().unwrap_or_else(|report| panic!("seed {seed}: {report}\n{old}"));
            let new = scratch.text();
            let context = || format!("seed {seed}:\n{old}\n=====\n{new}");
            assert_eq!(diff(&expected, &load(Loader::clone(&loader))), [], "{}", context());
            assert_eq!(sorted_comments(&new), sorted_comments(&file), "{}", context());
            let table: Table = new.parse().unwrap();
            assert_eq!(
                (&table["theirs"]["a"], &table["log"]["theirs"]),
                (&vec![1, 2].into(), &3.into())
            );
            let line_ends =
                |text: &str| (text.contains("\r\n"), text.replace("\r\n", "").contains('\n'));
            assert!(!file.contains('\n') || line_ends(&new) == line_ends(&file), "{}", context());
        }
    }
}

#[test]
fn a_changed_value_is_all_that_differs_in_the_text() {
    let files = (0..seeds()).map(|seed| random_file(&mut Rng::with_seed(seed)));
    let files: Vec<_> =
        files.filter(|it| it.contains("heat_f") && it.matches("212").count() == 1).collect();
    assert!(files.len() as u64 > seeds() / 4);
    for file in files {
        let scratch = Scratch::new(&file);
        let mut settings =
            text("name = 'a'").file(&scratch.path).allow_unknown().load::<Plant>().unwrap();
        settings.get_mut().heat = Some(0.0);
        settings.save().unwrap();
        assert_eq!(scratch.text(), file.replace("212", "32"));
    }
}
