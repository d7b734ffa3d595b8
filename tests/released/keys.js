// Every link key of release 09d24b4, as [key, default, another value]. Rows may be added, and never changed.

const PAGE = [
  ["theme", "system", "dark"],
  ["present", "0", "1"],
  ["hide", "", "chart,text"],
];

const RACE = [
  ["methods", "", "sp-cba,omd"],
  ["alternation", "", "0"],
  ["p", "", "1"],
  ["q", "", "2"],
  ["lambda", "", "2"],
  ["step", "theory", "theory:500"],
  ["target", "1e-6", "0.001"],
  ["limit", "10000000", "5000"],
  ["speed", "", "4"],
  ["player", "1", "2"],
  ["picture", "", "bars"],
  ["chart", "gap", "regret"],
  ["axis", "rounds", "time"],
  ["turn", "0.2,0.35", "1,0.2"],
];

const TOYS = [
  ["seed", "1", "7"],
  ["turn", "0.2,0.35", "1,0.2"],
  ["quadrant", "0.7,1.3,-1.56,0.84", "1,1,1,-1"],
  ["free", "0", "1"],
  ["script", "", "worst"],
  ["script-rounds", "", "50"],
  ["losses", "", "1,0;0,1"],
  ["lifted", "triangle", "polygon"],
  ["lift-height", "1", "1.5"],
  ["lift-p", "3", "4"],
  ["lift-point", "0.7,1.3,-1.3", "1,1,1"],
  ["corners", "0.9,0.1;0.3,0.8;-0.6,0.6;-0.7,-0.4;0.3,-0.8", "0,1;1,0;-1,-1"],
];

const POINTS =
  "-2.4,0.6,1;-1.6,1.6,1;-1.3,0.3,1;-0.5,1.9,1;-0.3,0.8,1;0.6,1.5,1;2.2,-0.9,1;" +
  "-1.8,-1.1,-1;-0.7,-0.7,-1;0.1,-1.7,-1;0.6,-0.3,-1;1.3,-1.4,-1;1.7,0.4,-1;2.6,-1.7,-1";

/** The keys that each view reads. `view`, `round`, `playing`, `game`, `random` and `preset` are in links.json. */
export const KEYS = {
  matrix: [
    ["seed", "1", "7"],
    ["row-names", "", "Up,Down"],
    ["column-names", "", "a,b"],
    ["row", "max", "min"],
    ["row-start", "", "0.25,0.75"],
    ["column-start", "", "0.1,0.2"],
    ["row-set", "simplex", "confidence:0.5"],
    ["column-set", "simplex", "l3:2:0.5"],
    ...RACE,
    ...PAGE,
  ],
  trees: [
    ["tree", "kuhn", "file"],
    ["ranks", "3", "4"],
    ["moves", "5", "4"],
    ["efg", "", 'EFG 2 R "" { "a" "b" } p "" 1 1 "" { "x" "y" } 0 t "" 1 "" { 1 -1 } t "" 2 "" { 0 0 }'],
    ["infoset", "0", "1"],
    ...RACE,
    ...PAGE,
  ],
  logistic: [
    ["seed", "1", "7"],
    ["data", "points", "file"],
    ["points", POINTS, "0,1,1;1,0,-1"],
    ["adds-negative", "0", "1"],
    ["samples", "50", "20"],
    ["features", "100", "3"],
    ["libsvm", "", "+1 1:1\n-1 2:1\n"],
    ["eps-x", "10", "5"],
    ["eps-y", "", "0.01"],
    ["mu", "0.1", "0.2"],
    ["rescale", "0", "1"],
    ...RACE,
    ...PAGE,
  ],
  mdp: [
    ["seed", "1", "7"],
    ["mdp", "grid", "file"],
    ["grid", "ooooog;owwoop;oooowo;opoooo", "og;wp"],
    ["states", "100", "10"],
    ["actions", "50", "4"],
    ["branching", "0.5", "0.3"],
    ["discount", "0.95", "0.9"],
    ["mdp-json", "", '{"discount": 0.5, "rewards": [[1]], "transitions": [[[1]]]}'],
    ...RACE,
    ...PAGE,
  ],
  sandbox: [
    ["toy", "figure-1", "lift"],
    ["wedge", "1.5,0.6,-0.56,1.4", "1,0,0,1"],
    ["edges", "-25,38", "0,45"],
    ...TOYS,
    ...PAGE,
  ],
  learn: [
    ["lesson", "gap", "plus"],
    ["mixes", "0.8,0.6", "0.5,0.5"],
    ["lesson-start", "0.7,0.15,0.15", "0.2,0.3,0.5"],
    ["scale", "0", "3"],
    ["lesson-turns", "0", "1"],
    ["lesson-linear", "0", "1"],
    ...TOYS,
    ...PAGE,
  ],
  experiments: [["seed", "1", "7"], ["full", "0", "1"], ["boost", "0", "1"], ...PAGE],
};
