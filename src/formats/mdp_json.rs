//! This project's JSON format for MDPs; see docs/formats.md.

use super::json::Json;
use super::reading::Order;
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::named::Named;
use crate::problems::Mdp;
use crate::problems::mdp::Tables;
use std::collections::HashMap;

/// Each key has two spellings: ours, and the one that pymdptoolbox and most courses use.
const TRANSITIONS: [&str; 2] = ["transitions", "P"];
const REWARDS: [&str; 2] = ["rewards", "R"];
const DISCOUNT: [&str; 2] = ["discount", "gamma"];
const ORDER: &str = "indexed-by";
const OTHER_KEYS: [&str; 6] = ["format", "version", "states", "actions", "initial", ORDER];

fn get<'a>(json: &'a Json, keys: [&str; 2]) -> Option<&'a Json> {
    json.get(keys[0]).or(json.get(keys[1]))
}

pub(super) fn is_mdp(json: &Json) -> bool {
    json.get("transitions").is_some()
        || [TRANSITIONS, REWARDS, DISCOUNT].iter().all(|&keys| get(json, keys).is_some())
        || has_format_tag(json)
}

fn has_format_tag(json: &Json) -> bool {
    json.get("format").is_some_and(|format| format.text() == "blackwell-mdp")
}

fn list<'a>(json: Option<&'a Json>, name: &str, expected: Option<usize>) -> Result<&'a [Json]> {
    let items = json.and_then(Json::list).ok_or_else(|| Error::new(format!("{name} must be a list")))?;
    let expected = expected.unwrap_or(items.len());
    require!(items.len() == expected, "{name} has length {}, expected {expected}", items.len());
    Ok(items)
}

/// The dimensions of nested lists, measured on the first item at each level.
fn shape(json: Option<&Json>) -> Vec<usize> {
    std::iter::successors(json.and_then(Json::list), |items| items.first()?.list()).map(<[_]>::len).collect()
}

/// An MDP file that has been validated.
pub(super) struct ValidatedMdp<'a> {
    /// The file's text, with the index order inserted if the user chose one.
    pub text: String,
    pub states: usize,
    pub actions: usize,
    pub discount: f64,
    /// The index order, or `None` if it is unambiguously the usual one and the user did not choose it.
    pub order: Option<Order>,
    /// Whether the shape fits either order, and nothing else decides between them.
    pub is_ambiguous: bool,
    /// The file's keys that were ignored.
    pub unused: Vec<&'a str>,
}

pub(super) fn open<'a>(text: &str, json: &'a Json, asked: Option<Order>) -> Result<ValidatedMdp<'a>> {
    let stated = asked.or(stated_order(json)?);
    let (order, is_ambiguous) = match stated.or_else(|| order_by_shape(json)) {
        Some(order) => (order, false),
        None => (Order::State, !has_format_tag(json)),
    };
    let tables = read(json, order, None)?.tables;
    let is_known = |key: &str| {
        let mut known = [TRANSITIONS, REWARDS, DISCOUNT].into_iter().flatten().chain(OTHER_KEYS);
        known.any(|known| key.trim().eq_ignore_ascii_case(known))
    };
    let keys = if let Json::Object(entries) = json { &entries[..] } else { &[] };
    Ok(ValidatedMdp {
        text: asked.map_or(text.into(), |order| text.replacen('{', &format!("{{\"{ORDER}\": \"{}\", ", order.id()), 1)),
        states: tables.initial.len(),
        actions: tables.actions,
        discount: tables.discount,
        order: (is_ambiguous || asked.is_some() || order != Order::State).then_some(order),
        is_ambiguous,
        unused: keys.iter().map(|(key, _)| key.as_str()).filter(|key| !is_known(key)).collect(),
    })
}

fn stated_order(json: &Json) -> Result<Option<Order>> {
    json.get(ORDER).map(|order| Order::from_id(&order.text()).map_err(|error| error.at(ORDER))).transpose()
}

/// Infers the index order from the dimensions. Returns `None` if equal numbers of actions and states leave it open.
fn order_by_shape(json: &Json) -> Option<Order> {
    let (transitions, rewards) = (shape(get(json, TRANSITIONS)), shape(get(json, REWARDS)));
    let &[outer, inner, ..] = &transitions[..] else { return Some(Order::State) };
    let named = json.get("states").and_then(Json::list).map(<[_]>::len);
    let states = transitions.get(2).copied().or(named).or(rewards.first().copied());
    if outer == inner {
        (outer == 1).then_some(Order::State)
    } else if states != Some(inner) {
        Some(Order::State)
    } else {
        Some(if rewards.len() == 2 && rewards[0] == outer { Order::AllAction } else { Order::Action })
    }
}

/// Parses an MDP, with `discount` in place of the file's own discount factor.
pub(crate) fn read_text(text: &str, discount: f64) -> Result<Mdp> {
    let json = Json::parse(text)?;
    let order = stated_order(&json)?.or_else(|| order_by_shape(&json)).unwrap_or(Order::State);
    read(&json, order, Some(discount))
}

/// The entry for a state and an action, in lists of lists.
fn entry<'a>(
    json: Option<&'a Json>,
    name: &str,
    mut indices: [(usize, usize); 2],
    is_by_action: bool,
) -> Result<&'a Json> {
    indices.rotate_left(usize::from(is_by_action));
    let [(outer, outer_count), (inner, inner_count)] = indices;
    let lists = list(json, &format!("“{name}”"), Some(outer_count))?;
    Ok(&list(lists.get(outer), &format!("{name}[{outer}]"), Some(inner_count))?[inner])
}

/// `discount` overrides the file's.
fn read(json: &Json, order: Order, discount: Option<f64>) -> Result<Mdp> {
    let version = json.get("version").map_or(Ok(1.0), Json::number)?;
    require!(version == 1.0, Unsupported: "this MDP has format version {version}, newer than this release reads");
    let own_discount = get(json, DISCOUNT).ok_or_else(|| Error::new("“discount” is missing"))?;
    let own_discount = own_discount.number().map_err(|error| error.at("discount"))?;
    let (transitions, rewards) = (get(json, TRANSITIONS), get(json, REWARDS));
    let reward_depth = shape(rewards).len();
    let outer = list(transitions, "“transitions”", None)?;
    let mut counts = [outer.len(), list(outer.first(), "transitions[0]", None)?.len()];
    counts.rotate_left(usize::from(order != Order::State));
    let [states, actions] = counts;
    let mut tables = Tables::new(states, actions, discount.unwrap_or(own_discount))?;
    for (key, names) in [("states", &mut tables.state_names), ("actions", &mut tables.action_names)] {
        if json.get(key).is_some_and(|given| *given != Json::Number(names.len() as f64)) {
            *names = list(json.get(key), key, Some(names.len()))?.iter().map(Json::text).collect();
        }
    }
    let by_name: HashMap<String, usize> = tables.state_names.iter().cloned().zip(0..).collect();
    for (state, action) in (0..states).flat_map(|state| (0..actions).map(move |action| (state, action))) {
        let at = |error: Error| error.at(format!("state {state}, action {action}"));
        let indices = [(state, states), (action, actions)];
        let probabilities = entry(transitions, "transitions", indices, order != Order::State)?;
        let probabilities = distribution(probabilities, states, &by_name).map_err(at)?;
        let reward = match reward_depth {
            1 => list(rewards, "“rewards”", Some(states))?[state].number(),
            // Rewards that depend on the next state are weighted by the transition probabilities.
            3 => {
                let each = entry(rewards, "rewards", indices, order != Order::State)?;
                let each = list(Some(each), "the list of rewards", Some(states)).map_err(at)?;
                probabilities.iter().map(|&(next, probability)| Ok(probability * each[next].number()?)).sum()
            }
            _ => entry(rewards, "rewards", indices, order == Order::AllAction)?.number(),
        };
        tables.push(reward.map_err(at)?, &probabilities)?;
    }
    if let Some(initial) = json.get("initial") {
        let probabilities =
            distribution(initial, states, &by_name).and_then(|probabilities| tables.set_initial(&probabilities));
        probabilities.map_err(|error| error.at("initial"))?;
    }
    Mdp::new(tables)
}

/// A list with a probability for each state, or an object from states' names or numbers to probabilities.
fn distribution(json: &Json, states: usize, by_name: &HashMap<String, usize>) -> Result<Vec<(usize, f64)>> {
    let Json::Object(entries) = json else {
        let probabilities = list(Some(json), "the distribution", Some(states))?.iter().map(Json::number);
        return (0..)
            .zip(probabilities)
            .filter(|(_, probability)| *probability != Ok(0.0))
            .map(|(state, probability)| Ok((state, probability?)))
            .collect();
    };
    let entry = |(name, probability): &(String, Json)| {
        let state = by_name.get(name).copied().or(name.parse().ok()).filter(|&state| state < states);
        Ok((state.ok_or_else(|| Error::new(format!("there is no state {}", quoted(name))))?, probability.number()?))
    };
    entries.iter().map(entry).collect()
}
