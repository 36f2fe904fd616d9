// The calls of MSBN3's two overviews, on collections and on distributions, and the other calls that only VBA makes.
// Usage: macros early|late NAME...
#include "basic.h"

static void expect(int line, const Expression &actual, const wchar_t *expected) {
  if (actual.text() != expected) {
    printf("Expected \"%ls\" but got \"%ls\"\n", expected, actual.text().c_str());
    fail(__FILE__, line, "a result");
  }
}

static BasicError expect_error(int line, HRESULT number, const std::function<void()> &statement) {
  try {
    statement();
  } catch (const BasicError &error) {
    if (error.number != number)
      fail(__FILE__, line, "another error", error.number);
    return error;
  }
  fail(__FILE__, line, "no error");
}

#define EXPECT(actual, expected) expect(__LINE__, actual, expected)
#define EXPECT_ERROR(number, statement) expect_error(__LINE__, HRESULT(number), [&] { statement; })

static bool same(const Expression &one, const Expression &other) {
  return Pointer<IUnknown>(one.value.pdispVal) == Pointer<IUnknown>(other.value.pdispVal);
}

// Returns what a For Each makes of the items, each followed by a semicolon.
static Expression listed(const Expression &items, const wchar_t *type,
                         const std::function<std::wstring(const Expression &)> &show = &Expression::text) {
  std::wstring all;
  items.each(type, [&](const Expression &item) { all += show(item) + L";"; });
  return {all.c_str(), nullptr};
}

static Expression new_model(std::initializer_list<const wchar_t *> nodes) {
  Expression model = Expression{create(CLSID_MSBN, CLSCTX_SERVER), nullptr}.as(L"IMSBN")(L"Models")(L"Add");
  for (const wchar_t *name : nodes) {
    Expression states = model(L"ModelNodes")(L"Add", {name})(L"States");
    states(L"Add", {L"Yes"});
    states(L"Add", {L"No"});
  }
  return model;
}

static void collections() {
  Expression model = new_model({L"EngineStart", L"SparkPlugs", L"Battery"}), nodes = model(L"ModelNodes");
  Expression node = nodes[L"Battery"];
  model(L"PropertyTypes")(L"Add", {L"MS_category", named(L"PROPTYPETYPE", 1)});
  Expression cost_fix = model(L"PropertyTypes")(L"Add", {L"MS_cost_fix"});
  model(L"PropertyTypes")(L"Add", {L"MS_cost_observe"});
  node(L"Properties")(L"Add", {L"MS_category", L"fixable"});
  node(L"Properties").bang(L"MS_cost_fix", 80.0);

  EXPECT(model(L"ModelNodes", {0})(L"Name"), L"EngineStart");
  EXPECT(node(L"Properties", {variable(cost_fix)}), L"80");
  EXPECT(model(L"ModelNodes", {L"Battery"})(L"Name"), L"Battery");
  EXPECT(node(L"Properties", {L"MS_cost_fix"}), L"80");
  for (const Argument &key : Arguments{1, L"MS_cost_fix", variable(cost_fix)})
    CHECK(same(node(L"Properties")(L"KeyObjects", {key}), cost_fix));

  EXPECT(listed(nodes, L"INode", [](auto each) { return each(L"Name").text(); }), L"EngineStart;SparkPlugs;Battery;");
  EXPECT(listed(node(L"Properties")(L"KeyObjects"), L"IPropertyType",
                [&](auto type) { return type(L"Name").text() + L" " + node(L"Properties", {variable(type)}).text(); }),
         L"MS_category fixable;MS_cost_fix 80;");

  EXPECT_ERROR(0x80040409, node(L"Properties", {L"MS_cost_observe"}));
  EXPECT(node(L"Properties")(L"ExistingKey", {L"MS_cost_observe"}), L"False");
  EXPECT(nodes(L"Description"), L"EngineStart,SparkPlugs,Battery");
  EXPECT(node(L"Properties")(L"Description"), L"MS_category->fixable,MS_cost_fix->80");
  EXPECT(nodes(L"Indexes", {L"SparkPlugs"}), L"1");
  EXPECT(nodes(L"Keys", {1}), L"SparkPlugs");
  EXPECT(listed(nodes(L"Keys"), nullptr), L"EngineStart;SparkPlugs;Battery;");
  EXPECT(listed(nodes(L"Indexes"), nullptr), L"0;1;2;");

  EXPECT(nodes(L"Count"), L"3");
  EXPECT_ERROR(0x80040405, node(L"Properties").let(L"Count", {1}));
  node(L"Properties").let(L"Count", {0});
  EXPECT(node(L"Properties")(L"Count"), L"0");
  nodes(L"Remove", {L"SparkPlugs"});
  EXPECT(nodes(L"Indexes", {L"Battery"}), L"1");
  nodes(L"Add");
  node(L"Properties")(L"Add", {L"MS_cost_fix", 100.0});
  EXPECT(model(L"ModelNodes", {L"Battery"})(L"Copy")(L"Properties")(L"Description"), L"MS_cost_fix->100");
  EXPECT(nodes(L"Description"), L"EngineStart,Battery,NewNode_1,Battery_2");
}

static void fill(const Expression &node, std::initializer_list<double> values) {
  int cell = 0;
  for (double value : values)
    node.let(L"Dist", {cell / 2, cell % 2 ? L"No" : L"Yes", value}), cell++;
}

static Expression rows(const Expression &node) {
  return listed(node(L"Dist")(L"KeyObjects"), L"IAssignment", [&](auto row) {
    return row(L"Description").text() + L" " + listed(node(L"States"), L"IState", [&](auto state) {
                                                 return node(L"Dist", {variable(row), variable(state)}).text();
                                               }).text();
  });
}

static Expression add_cat(const Expression &happy, const wchar_t *name) {
  return happy(L"ModelNodes")(
      L"Add", {name, name, named(L"States", happy(L"States")), named(L"ParentNodes", happy(L"ParentNodes"))});
}

static void sparse_table(const Expression &model, const Expression &happy) {
  happy(L"AddDist");
  fill(happy, {0.971909, 0.0280912, 0.875726, 0.124275, 0.877786, 0.122214, 0.59855, 0.40145, 0.5, 0.5, 0.0887789,
               0.911221, 0.248626, 0.751374, 0.0187786, 0.981221});
  EXPECT(happy(L"Dist", {0, L"Yes"}), L"0.971909");
  happy.let(L"Dist", {7, L"Yes", 0.01});
  happy.let(L"Dist", {7, L"No", 0.99});

  Expression row = model(L"CreateAssignment");
  row(L"Add", {L"Feed", L"No"});
  row(L"Add", {L"Petted", L"Yes"});
  row(L"Add", {L"SawBird", L"Yes"});
  happy.let(L"Dist", {variable(row), L"Yes", 0.55});
  happy.let(L"Dist", {variable(row), L"No", 0.45});

  EXPECT(happy(L"Dist")(L"Count"), L"8");
  EXPECT(happy(L"States")(L"Count"), L"2");
  EXPECT(happy(L"Dist")(L"Node")(L"States")(L"Count"), L"2");
  EXPECT(happy(L"Dist")(L"KeyObjects", {2})(L"Description"), L"Feed->Yes,Petted->No,SawBird->Yes");
  EXPECT(happy(L"Dist")(L"KeyObjects", {2})[L"Petted"](L"Name"), L"No");
  EXPECT(rows(happy), L"Feed->Yes,Petted->Yes,SawBird->Yes 0.971909;0.0280912;;"
                      L"Feed->Yes,Petted->Yes,SawBird->No 0.875726;0.124275;;"
                      L"Feed->Yes,Petted->No,SawBird->Yes 0.877786;0.122214;;"
                      L"Feed->Yes,Petted->No,SawBird->No 0.59855;0.40145;;"
                      L"Feed->No,Petted->Yes,SawBird->Yes 0.55;0.45;;"
                      L"Feed->No,Petted->Yes,SawBird->No 0.0887789;0.911221;;"
                      L"Feed->No,Petted->No,SawBird->Yes 0.248626;0.751374;;"
                      L"Feed->No,Petted->No,SawBird->No 0.01;0.99;;");
}

static void default_row(const Expression &cat) {
  cat(L"AddDist");
  cat(L"Dist").let(L"Default", {L"Yes", 0.01});
  cat(L"Dist").let(L"Default", {L"No", 0.99});
  fill(cat, {0.99, 0.01});
  EXPECT(cat(L"Dist")(L"UsingDefault", {0}), L"False");
  EXPECT(cat(L"Dist")(L"UsingDefault", {1}), L"True");
  EXPECT(cat(L"Dist", {5, L"No"}), L"0.99");
}

static void causal_independence(const Expression &model, const Expression &cat) {
  cat(L"Add", {1});
  cat(L"Add", {named(L"DistType", 1)});
  fill(cat, {0.99, 0.01, 0.5, 0.5, 0.4, 0.6, 0.05, 0.95});
  EXPECT(cat(L"Dist")(L"Type"), L"1");
  EXPECT(rows(cat), L"Feed->Yes,Petted->Yes,SawBird->Yes 0.99;0.01;;Feed->No,Petted->Yes,SawBird->Yes 0.5;0.5;;"
                    L"Feed->Yes,Petted->No,SawBird->Yes 0.4;0.6;;Feed->Yes,Petted->Yes,SawBird->No 0.05;0.95;;");

  Expression given = model(L"CreateAssignment");
  for (const wchar_t *parent : {L"Feed", L"Petted", L"SawBird"})
    given.bang(parent, L"No", DISPID_VALUE);
  EXPECT(cat(L"Dist")(L"Prob", {variable(given), L"Yes"}), L"0.0099");
  given.bang(L"Petted", L"Yes");
  given.bang(L"SawBird", L"Yes");
  EXPECT(cat(L"Dist")(L"Prob", {variable(given), L"Yes"}), L"0.495");
}

static void distributions() {
  Expression model = new_model({L"Feed", L"Petted", L"SawBird", L"Happy"}), happy = model(L"ModelNodes", {L"Happy"});
  for (const wchar_t *parent : {L"Feed", L"Petted", L"SawBird"})
    happy(L"ParentNodes")(L"Add", {parent});
  sparse_table(model, happy);
  default_row(add_cat(happy, L"HappyCat2"));
  causal_independence(model, add_cat(happy, L"HappyCat3"));
}

static void arguments() {
  Expression model = new_model({L"Rain", L"Wet"}), nodes = model(L"ModelNodes"), rain = nodes[0], wet = nodes[1];
  Value long_long, blank, not_available;
  long_long.vt = VT_I8, long_long.llVal = 1;
  not_available.vt = VT_ERROR, not_available.scode = 0x800A07FA;
  for (const Argument &key : Arguments{variable(Value(1)), variable(L"Wet"), variable(1.0), long_long})
    CHECK(same(nodes[key], wet));
  EXPECT_ERROR(0x80040407, nodes[blank]);
  EXPECT_ERROR(0x80040407, rain(L"States")(L"Add", {L"Maybe", not_available}));

  rain(L"States")(L"Add", {L"Maybe", omitted(), L"Yes"});
  rain(L"States")(L"Move", {named(L"indexkeyBefore", 0), named(L"indexkey", L"No")});
  Expression states = rain(L"States");
  wet.set(L"States", {variable(states)});
  EXPECT(wet(L"States")(L"Description"), L"No,Yes,Maybe");
  EXPECT(nodes(L"Add", {L"Far", omitted(), omitted(), named(L"Y", 7)})(L"Y"), L"7");

  Expression evidence = model(L"Engine")(L"Evidence");
  evidence.bang(L"Rain", L"Yes");
  evidence.bang(L"Wet", L"No", DISPID_VALUE);
  evidence.set(L"Item", {L"Rain", states[L"Maybe"]});
  EXPECT(evidence(L"Description"), L"Wet->No,Rain->Maybe");
  EXPECT(evidence[L"Rain"](L"Name"), L"Maybe");

  // Between processes, Wine drops the text of an error in a vtable call.
  BasicError error = EXPECT_ERROR(NOT_FOUND, nodes[L"Snow"]);
  if (!nodes.declared || in_process(nodes.value))
    CHECK(error.description == L"Model \"Model(1)\" has no node \"Snow\". Its nodes are Rain, Wet, Far.");
  EXPECT_ERROR(0x8004040C, nodes.each(L"INode", [&](auto node) { nodes(L"Remove", {variable(node)}); }));
}

static void new_members() {
  Expression model = new_model({L"Coin"}), engine = model(L"Engine");
  model(L"ModelNodes", {0})(L"AddDist");
  engine(L"Evidence").bang(L"Coin", L"Yes");
  EXPECT(engine(L"EvidenceProbability"), L"0.5");
  EXPECT(engine.as(L"IEngine2")(L"EvidenceProbability"), L"0.5");
  EXPECT(engine.as(L"IEngine2")(L"MostProbable")(L"Description"), L"Coin->Yes");
}

static void with_events() {
  Expression model = new_model({L"Rain"}), rain = model(L"ModelNodes", {0});
  Callee handler;
  std::wstring seen;
  handler.handler = [&] { seen += rain(L"Name").text() + L";"; };
  Pointer<IConnectionPoint> point;
  DWORD cookie = advise(model.value, handler, point);
  rain.let(L"Name", {L"Snow"});
  CHECK_OK(point->Unadvise(cookie));
  rain.let(L"Name", {L"Hail"});
  CHECK(seen == L"Snow;");
}

int wmain(int count, wchar_t **words) {
  if (wcscmp(words[1], L"early") == 0)
    add_reference();
  try {
    return run_scenarios({{L"collections", collections},
                          {L"distributions", distributions},
                          {L"arguments", arguments},
                          {L"new_members", new_members},
                          {L"with_events", with_events}},
                         count, words);
  } catch (const BasicError &error) {
    printf("%ls\n", error.description.c_str());
    fail(__FILE__, __LINE__, "an unhandled error", error.number);
  }
}
