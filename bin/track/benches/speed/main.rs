//! Measures each ratio side by side in one run. `cargo bench -- edit class` runs only those parts.

#[path = "../../tests/support/mod.rs"]
mod support;

mod measure;
mod scale;
mod student;
mod verify;

const PARTS: [(&str, fn()); 6] = [
    ("verify", verify::against_cargo),
    ("edit", student::after_an_edit),
    ("full", verify::full),
    ("build", verify::first_build),
    ("track", scale::larger_track),
    ("class", scale::larger_class),
];

fn main() {
    let chosen: Vec<_> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    for word in &chosen {
        assert!(
            PARTS.iter().any(|(name, _)| name == word),
            "the parts are {:?}",
            PARTS.map(|it| it.0)
        );
    }
    println!(
        "{} exercises, {} cores",
        support::real_track().exercises.len(),
        rust_track::system::parallel::cores()
    );
    for (name, measure) in PARTS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            println!("\n{name}");
            measure();
        }
    }
}
