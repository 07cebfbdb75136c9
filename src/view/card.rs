//! Fills one card with blocks.

use rustc_hash::FxHashMap;

use super::{Block, Cell, Effect, Links, Request, Shown, Tone, Verdict};
use crate::chart::Plot;
use crate::evaluate::Session;
use crate::locale::{Locale, Text, Unit, text};
use crate::working::{Bound, Check, Figure, Outcome, Problem};

pub struct Content<'a> {
    pub locale: Locale,
    id: &'a str,
    title: String,
    request: &'a Request,
    links: &'a mut Links,
    blocks: Vec<Block>,
    figures: Vec<Figure>,
    uses: FxHashMap<&'static str, usize>,
}

impl Shown {
    pub(super) fn new(id: String, figure: &Figure, locale: Locale) -> Self {
        Self {
            id,
            label: locale.say(&figure.label()),
            symbol: figure.symbol,
            number: locale.number(figure.value, figure.unit),
            unit: locale.symbol(figure.unit),
            warned: !figure.warnings.is_empty(),
        }
    }
}

impl<'a> Content<'a> {
    pub(super) fn new(id: &'a str, title: String, request: &'a Request, links: &'a mut Links) -> Self {
        let (blocks, figures, uses) = Default::default();
        Self { locale: request.locale, id, title, request, links, blocks, figures, uses }
    }

    pub fn say(&self, text: impl Into<Text>) -> String {
        self.locale.say(&text.into())
    }

    pub fn focus(&self, name: &str) -> Option<f64> {
        self.request.focus.get(name).copied().filter(|value| value.is_finite())
    }

    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn heading(&mut self, text: impl Into<Text>) {
        self.push(Block::Heading { text: self.say(text) });
    }

    pub fn note(&mut self, tone: Tone, text: impl Into<Text>) {
        let unsaid = text.into();
        let (text, quotes) = self.locale.say_quoting(&unsaid);
        let (mut pieces, mut done) = (Vec::new(), 0);
        for (place, figure) in quotes.into_iter().filter_map(|(place, quote)| Some((place, Figure::quoted(quote)?))) {
            // Exercises store the ids of figures, so a quote must not take a turn among those of its key.
            let id = self.next_id("quote");
            self.links.figures.insert(id.clone(), figure);
            pieces.push(Cell { text: text[done..place.start].into(), id: None });
            done = place.end;
            pieces.push(Cell { text: text[place].into(), id: Some(id) });
        }
        pieces.extend((done > 0).then(|| Cell { text: text[done..].into(), id: None }));
        self.push(Block::Note { text, tone, pieces });
    }

    /// Lists figures, and under them their warnings.
    pub fn figures<'f>(&mut self, figures: impl IntoIterator<Item = &'f Figure>) {
        let figures: Vec<_> = figures.into_iter().collect();
        let shown = figures.iter().map(|figure| self.show(figure)).collect();
        self.push(Block::Figures { figures: shown });
        for warning in figures.iter().flat_map(|figure| &figure.warnings) {
            let said = self.locale.say(warning);
            if !self.blocks.iter().any(|block| matches!(block, Block::Note { text, .. } if *text == said)) {
                self.note(Tone::Warning, warning.clone());
            }
        }
    }

    pub fn checks<'c>(&mut self, checks: impl IntoIterator<Item = &'c Check>) {
        let verdict = |check: &Check| {
            let margin = check.margin();
            Verdict {
                label: self.say(check.key),
                value: self.show(&check.value),
                relation: if check.bound == Bound::AtLeast { "≥" } else { "≤" },
                limit: self.show(&check.limit),
                margin: self.show(&margin),
                margin_percent: margin.value,
                passes: check.passes(),
            }
        };
        let checks = checks.into_iter().map(verdict).collect();
        self.push(Block::Checks { checks });
    }

    /// An empty chart with these axes and the card's title. Fill it and pass it to [`Content::chart`].
    pub fn plot(&self, x: (impl Into<Text>, Unit), y: (impl Into<Text>, Unit)) -> Plot {
        Plot::new(self.locale, self.title.clone(), (x.0.into(), x.1), (y.0.into(), y.1))
    }

    /// As [`Content::plot`], with one scale for both axes.
    pub fn drawing(&self, x: impl Into<Text>, y: impl Into<Text>, unit: Unit) -> Plot {
        let mut plot = self.plot((x, unit), (y, unit));
        plot.chart.to_scale = true;
        plot
    }

    pub fn chart(&mut self, plot: Plot) {
        self.push(Block::Chart { chart: Box::new(plot.chart) });
    }

    /// Offers a choice, if there is more than one option, and returns the index of the chosen one.
    pub fn tabs(
        &mut self,
        focus: &'static str,
        label: impl Into<Text>,
        options: impl IntoIterator<Item = Text>,
    ) -> usize {
        let options: Vec<_> = options.into_iter().map(|option| self.say(option)).collect();
        let chosen = (self.focus(focus).unwrap_or(0.0) as usize).min(options.len().saturating_sub(1));
        if options.len() > 1 {
            self.push(Block::Tabs { focus, label: self.say(label), options, chosen });
        }
        chosen
    }

    /// Offers a slider from `min` to `max` by `step`, and returns its value.
    pub fn slider(
        &mut self,
        focus: &'static str,
        label: impl Into<Text>,
        [min, max, step]: [f64; 3],
        default: f64,
    ) -> f64 {
        let value = self.focus(focus).unwrap_or(default).max(min).min(max);
        let text = self.locale.quantity(value, Unit::of(focus));
        self.push(Block::Slider { focus, label: self.say(label), min, max, step, value, text });
        value
    }

    /// Offers a button. `act` runs only when it is pressed.
    pub fn action(&mut self, label: impl Into<Text>, act: impl Fn(&Session) -> Outcome<Effect> + 'static) {
        let id = self.next_id("action");
        self.links.actions.insert(id.clone(), Box::new(act));
        self.push(Block::Action { id, label: self.say(label) });
    }

    pub(super) fn show(&mut self, figure: &Figure) -> Shown {
        Shown::new(self.link(figure), figure, self.locale)
    }

    /// The id that opens this figure's working.
    pub(super) fn link(&mut self, figure: &Figure) -> String {
        let id = self.next_id(if figure.key.is_empty() { figure.symbol } else { figure.key });
        self.links.figures.insert(id.clone(), figure.clone());
        self.figures.push(figure.clone());
        id
    }

    fn next_id(&mut self, key: &'static str) -> String {
        match *self.uses.entry(key).and_modify(|uses| *uses += 1).or_insert(0) {
            0 => format!("{}/{key}", self.id),
            earlier => format!("{}/{key}/{earlier}", self.id),
        }
    }

    /// The blocks, unless a figure in them is not finite, and the figures.
    pub(super) fn finish(self) -> (Outcome<Vec<Block>>, Vec<Figure>) {
        let blocks = match self.figures.iter().find(|figure| !figure.value.is_finite()) {
            Some(figure) => Err(Problem::at("", text!("problem.not_finite", name = figure.label()))),
            None => Ok(self.blocks),
        };
        (blocks, self.figures)
    }
}
