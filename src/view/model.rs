//! What the page asks for and what it gets. Every string is translated and every number formatted.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tsify::Tsify;

use super::exercise::{Asking, Attempt};
use super::{Found, Step};
use crate::chart::Chart;
use crate::locale::Locale;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Request {
    pub step: Step,
    pub locale: Locale,
    /// What the user is looking at, which is no part of the design: `heel_deg`, `condition` and the like.
    #[tsify(type = "Record<string, number>")]
    pub focus: BTreeMap<String, f64>,
    /// Asks for these studies in place of the step's own cards. They may take long, so another worker runs them.
    #[serde(default)]
    pub studies: Vec<usize>,
    /// Leaves out the cards with these ids, so that those in sight come sooner.
    #[serde(default)]
    pub unseen: Vec<String>,
    /// If there are any, leaves out all cards but those with these ids.
    #[serde(default)]
    pub only: Vec<String>,
    /// The answers given so far to the design's exercise.
    #[serde(default)]
    pub attempts: Vec<Attempt>,
    /// The exercise is being set, so nothing is hidden.
    #[serde(default)]
    pub teaching: bool,
    /// What the latest search for a better section has found.
    #[serde(default)]
    pub found: Option<Found>,
    /// The cards are for a terminal, so drawings, and sweeps that the design does not ask for, are left out.
    #[serde(skip)]
    pub printed: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct View {
    pub cards: Vec<Card>,
    pub faults: Vec<Fault>,
    pub inherited: Vec<Inherited>,
}

/// What is wrong with a field.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Fault {
    pub pointer: String,
    /// The cause alone, to stand under the field.
    pub cause: String,
    /// The field's label and the cause.
    pub message: String,
    /// The field is absent rather than wrong.
    pub missing: bool,
}

/// The value that a blank field takes.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Inherited {
    pub pointer: String,
    /// In the stored unit.
    pub value: f64,
    pub from: String,
    /// The id of its working.
    pub id: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Width {
    Third,
    Half,
    TwoThirds,
    Full,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Card {
    pub id: String,
    /// The heading of the group of cards that this one begins.
    pub group: Option<String>,
    pub title: String,
    pub width: Width,
    pub blocks: Vec<Block>,
    /// Why the card has no blocks.
    pub blocked: Option<Fault>,
}

/// A figure as it is displayed.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Shown {
    /// Opens its working. It is the card's id and the figure's key, so it outlives an edit.
    pub id: String,
    pub label: String,
    /// `σ_E` is σ with the subscript E.
    pub symbol: &'static str,
    pub number: String,
    pub unit: &'static str,
    /// Its working holds a warning.
    pub warned: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Verdict {
    pub label: String,
    pub value: Shown,
    /// `≥` or `≤`.
    pub relation: &'static str,
    pub limit: Shown,
    pub margin: Shown,
    pub margin_percent: f64,
    pub passes: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Column {
    pub title: String,
    /// Absent for a column of words.
    pub unit: Option<&'static str>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Cell {
    pub text: String,
    /// The id of its working, if it is a result.
    pub id: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    /// The last row holds totals.
    pub totals: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    Plain,
    /// How to work the page, which is left out on paper and in a terminal.
    Hint,
    Warning,
    Pass,
    Fail,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Block {
    Heading {
        text: String,
    },
    Note {
        text: String,
        tone: Tone,
        /// If it quotes results, the same text cut before and after each.
        pieces: Vec<Cell>,
    },
    Figures {
        figures: Vec<Shown>,
    },
    Checks {
        checks: Vec<Verdict>,
    },
    Table {
        table: Table,
    },
    Chart {
        chart: Box<Chart>,
    },
    /// The drawing of the section, with the tools that edit it. Each shape picks its plate.
    SectionEditor {
        chart: Box<Chart>,
    },
    /// The teacher's words at the head of an exercise.
    Prompt {
        text: String,
    },
    /// Takes the answer for the exercise's result at `index`.
    Question {
        index: usize,
        question: Asking,
    },
    /// The controls of the optimiser, which the page runs.
    Search,
    /// A hull to turn: x, y and z of each vertex in the water's axes, three vertices to a triangle, and the water's z.
    Model {
        vertices: Vec<i32>,
        triangles: Vec<u32>,
        water: Option<i32>,
    },
    /// Sets a focus to the index of the chosen option.
    Tabs {
        focus: &'static str,
        label: String,
        options: Vec<String>,
        chosen: usize,
    },
    /// Sets a focus to a number; `text` is that number as it is displayed.
    Slider {
        focus: &'static str,
        label: String,
        min: f64,
        max: f64,
        step: f64,
        value: f64,
        text: String,
    },
    /// A button. The engine's `act(id)` says what it does.
    Action {
        id: String,
        label: String,
    },
}

/// What a button does.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Effect {
    /// Sets the value at each pointer, as one step to undo. Null removes it.
    Edit {
        #[tsify(type = "[string, unknown][]")]
        changes: Vec<(String, Value)>,
    },
    Download {
        name: String,
        #[tsify(type = "number[]")]
        bytes: Vec<u8>,
    },
}
