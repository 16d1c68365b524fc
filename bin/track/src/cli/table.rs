//! Every command, with its arguments and what it calls.

use super::arguments::{Command, Flag};
use crate::commands::*;
use crate::verify::{Depth, Options, Shard};

pub const GROUPS: &[(&str, &[Command])] = &[("Maintainers", MAINTAINER)];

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
];
