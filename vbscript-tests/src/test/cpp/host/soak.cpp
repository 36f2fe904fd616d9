// Makes and drops objects, strings, arrays and models for a long time, and fails if the process keeps growing.
#include "client.h"

#include <psapi.h>

constexpr int STAGES = 10;
constexpr int CALLS_PER_ROUND = 10;
constexpr int ROUNDS_PER_STAGE = 10000;
constexpr int LOADS_PER_STAGE = 100;

// Losing eight bytes in each call would add 8 MB.
constexpr double MOST_GROWTH_MEGABYTES = 4;

static double resident_megabytes() {
  PROCESS_MEMORY_COUNTERS memory;
  CHECK(K32GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory));
  return memory.WorkingSetSize / 1048576.0;
}

static void make_calls(const Value &model, const Value &nodes, const Value &dist, Callee &cell) {
  Value assignment = model(L"CreateAssignment"), item;
  assignment(L"Add", {L"Rain", L"Yes"});
  dist(L"Description");
  dist.put(L"Table", {dist(L"Table")});
  nodes(L"Item", {L"Rain"}).put(L"X", {&cell}); // reads the cell and fires an event
  CHECK_OK(Pointer<IEnumVARIANT>(nodes(L"_NewEnum").punkVal)->Next(1, &item, nullptr));
  CHECK_STATUS(nodes.attempt(READ, L"Item", {L"Snow"}), NOT_FOUND);
}

static void load(const Value &models) {
  Value loaded = models(L"Add", {L"", L"soak.xbn"});
  CHECK(believes_wet(loaded));
  models(L"Remove", {loaded});
}

// Returns the growth, in megabytes.
static double soak() {
  Callee sink, cell;
  Pointer<IConnectionPoint> point;
  Value root = create(), model = add_model(root), nodes = model(L"ModelNodes");
  Value dist = nodes(L"Item", {L"Wet"})(L"Dist"), large = model(L"Copy");
  for (int i = 0; i < 100; i++)
    add_node(large, L"")(L"AddDist");
  large(L"Save", {L"soak.xbn"});
  advise(model, sink, point);

  // Two passes let the heap and the JIT compiler settle; the third is the one that counts.
  double start = 0, end = 0;
  puts("    calls  loads  resident MB");
  for (int stage = 1; stage <= 3 * STAGES; stage++) {
    for (int i = 0; i < ROUNDS_PER_STAGE; i++)
      make_calls(model, nodes, dist, cell);
    for (int i = 0; i < LOADS_PER_STAGE; i++)
      load(root(L"Models"));
    end = resident_megabytes();
    start = stage == 2 * STAGES ? end : start;
    printf("%9d %6d %12.1f\n", stage * ROUNDS_PER_STAGE * CALLS_PER_ROUND, stage * LOADS_PER_STAGE, end);
  }
  printf("Growth over the last million calls and thousand loads: %.1f MB\n", end - start);
  return end - start;
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"watch", [] { soak(); }}, {L"level", [] { CHECK(soak() < MOST_GROWTH_MEGABYTES); }}}, count,
                       names);
}
