//! Every command, with its arguments and what it calls.

use super::arguments::{Arguments, Command, Flag};
use crate::commands::*;
use crate::verify::{Depth, Options, Shard};

pub const GROUPS: &[(&str, &[Command])] = &[
    ("Students", STUDENT),
    ("Mentors", MENTOR),
    ("Maintainers", MAINTAINER),
    ("Exercism", PLATFORM),
];

const fn switch(name: &'static str, summary: &'static str) -> Flag {
    Flag {
        name,
        value: None,
        summary,
    }
}

const fn option(name: &'static str, value: &'static str, summary: &'static str) -> Flag {
    Flag {
        name,
        value: Some(value),
        summary,
    }
}

fn format(arguments: &Arguments) -> Format {
    if arguments.has("--json") {
        Format::Json
    } else {
        Format::Text
    }
}

const STUDENT: &[Command] = &[
    Command {
        name: "start",
        operands: &["[DIR]"],
        flags: &[],
        summary: "Make a study folder with the first exercise, or resume one",
        run: |it| start::run(it.path()),
    },
    Command {
        name: "list",
        operands: &[],
        flags: &[],
        summary: "Show the syllabus and where you stand",
        run: |_| list::run(),
    },
    Command {
        name: "download",
        operands: &["SLUG"],
        flags: &[option(
            "--to",
            "DIR",
            "Write DIR/SLUG. By default, DIR is your study folder, or this one",
        )],
        summary: "Fetch one exercise, as a crate that stands alone",
        run: |it| download::run(&it.texts()[0], it.value("--to")),
    },
    Command {
        name: "test",
        operands: &["[PATH]"],
        flags: &[switch("--json", "Print Exercism's results.json, version 3")],
        summary: "Test your solution, task by task",
        run: |it| test::run(it.path(), format(it)),
    },
    Command {
        name: "watch",
        operands: &["[PATH]"],
        flags: &[],
        summary: "Test on every save",
        run: |it| watch::run(it.path()),
    },
    Command {
        name: "hint",
        operands: &["[TASK]"],
        flags: &[],
        summary: "Show one more hint, by default for the first failing task",
        run: |it| hint::run(it.texts().first().map(String::as_str)),
    },
    Command {
        name: "next",
        operands: &[],
        flags: &[],
        summary: "Fetch the next exercise that is ready",
        run: |_| next::run(),
    },
    Command {
        name: "solution",
        operands: &["[PATH]"],
        flags: &[switch(
            "--force",
            "Show it although you have not solved the exercise",
        )],
        summary: "Show the exemplar and more to read, once solved",
        run: |it| solution::run(it.path(), it.has("--force")),
    },
    Command {
        name: "reset",
        operands: &["[PATH]"],
        flags: &[],
        summary: "Go back to the stub, and keep a backup",
        run: |it| reset::run(it.path()),
    },
    Command {
        name: "update",
        operands: &["[PATH]"],
        flags: &[],
        summary: "Fetch fresh tests and docs, and keep your solution",
        run: |it| update::run(it.path()),
    },
];

const MENTOR: &[Command] = &[Command {
    name: "review",
    operands: &["PATH..."],
    flags: &[
        option(
            "--exercise",
            "SLUG",
            "Which exercise they solve. A lone .rs file needs this",
        ),
        switch("--json", "Print an array with an object for each solution"),
        switch("--no-run", "Only read the code, and run none of it"),
    ],
    summary: "Review solutions: folders, .rs files, or a folder of many",
    run: |it| {
        review::run(
            &it.paths(),
            it.text_value("--exercise").as_deref(),
            format(it),
            !it.has("--no-run"),
        )
    },
}];

const MAINTAINER: &[Command] = &[
    Command {
        name: "verify",
        operands: &["[SLUG...]"],
        flags: &[
            switch(
                "--full",
                "Also check stubs, lessons, mistakes, review rules and links",
            ),
            switch("--no-cache", "Check everything again, and remember nothing"),
            option("--shard", "K/N", "Check only the Kth of N equal parts"),
        ],
        summary: "Check that every exemplar passes its tests",
        run: |it| {
            verify::run(&Options {
                slugs: it.texts(),
                depth: if it.has("--full") {
                    Depth::Full
                } else {
                    Depth::Exemplars
                },
                use_cache: !it.has("--no-cache"),
                shard: it
                    .text_value("--shard")
                    .map_or(Ok(Shard::WHOLE), |text| Shard::parse(&text))?,
            })
        },
    },
    Command {
        name: "generate",
        operands: &["[SLUG...]"],
        flags: &[],
        summary: "Rewrite the introductions and the syllabus page",
        run: |it| generate::run(&it.texts()),
    },
    Command {
        name: "new",
        operands: &["SLUG"],
        flags: &[
            option(
                "--concept",
                "SLUG",
                "The concept that it teaches. By default, named like it",
            ),
            option(
                "--after",
                "SLUG",
                "The exercise that it builds on. By default, the last",
            ),
        ],
        summary: "Scaffold and register an exercise",
        run: |it| {
            let (concept, after) = (it.text_value("--concept"), it.text_value("--after"));
            new::run(&it.texts()[0], concept.as_deref(), after.as_deref())
        },
    },
    Command {
        name: "package",
        operands: &[],
        flags: &[],
        summary: "Build a source package that holds the tool and the track",
        run: |_| package::run(),
    },
];

const PLATFORM: &[Command] = &[Command {
    name: "test-runner",
    operands: &["SLUG", "IN", "OUT"],
    flags: &[],
    summary: "Test the solution in IN, and write OUT/results.json",
    run: |it| test_runner::run(&it.texts()[0], &it.paths()[1], &it.paths()[2]),
}];
