// What every peer shares. A polygon file holds native doubles: a count and then x, y, x, y, ..., for each polygon.
//
//   PEER answer FILE SECONDS   a line for each polygon: "ok AREA X Y X Y X Y", "throw" or "timeout"
//   PEER time FILE SECONDS     the nanoseconds of the quickest pass over all the polygons
#pragma once
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

struct Point {
  double x, y;
};
using Polygon = std::vector<Point>;

struct Answer {
  double area;
  Point corners[3];
};

inline Answer answerOf(Point a, Point b, Point c) {
  return {std::abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2, {a, b, c}};
}

inline std::vector<Polygon> readPolygons(const char* path) {
  std::vector<Polygon> polygons;
  FILE* file = std::fopen(path, "rb");
  if (!file) std::perror(path), std::exit(2);
  for (double count; std::fread(&count, sizeof count, 1, file) == 1;) {
    Polygon& polygon = polygons.emplace_back(static_cast<size_t>(count));
    if (std::fread(polygon.data(), sizeof(Point), polygon.size(), file) != polygon.size()) std::exit(2);
  }
  std::fclose(file);
  return polygons;
}

// In a process of its own, so that a crash or an endless loop costs one polygon.
template <class Solve>
void printAnswer(Solve solve, double seconds) {
  std::fflush(stdout);
  const pid_t child = fork();
  if (child < 0) std::perror("fork"), std::exit(2);
  if (child == 0) {
    alarm(static_cast<unsigned>(std::ceil(seconds)));
    try {
      const Answer answer = solve();
      alarm(0);
      std::printf("ok %.17g", answer.area);
      for (Point corner : answer.corners) std::printf(" %.17g %.17g", corner.x, corner.y);
      std::printf("\n");
      std::fflush(stdout);
      _exit(0);
    } catch (...) {
      _exit(1);
    }
  }
  int status;
  waitpid(child, &status, 0);
  if (status != 0) std::puts(WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM ? "timeout" : "throw");
}

// `prepare` converts a polygon to the peer's own types, and is not timed.
template <class Prepare, class Solve>
int drive(int argc, char** argv, Prepare prepare, Solve solve) {
  if (argc != 4) return std::fprintf(stderr, "usage: %s answer|time FILE SECONDS\n", argv[0]), 2;
  const double seconds = std::atof(argv[3]);
  std::vector<decltype(prepare(Polygon()))> inputs;
  for (const Polygon& polygon : readPolygons(argv[2])) inputs.push_back(prepare(polygon));

  if (std::string(argv[1]) == "answer") {
    for (const auto& input : inputs) printAnswer([&] { return solve(input); }, seconds);
    return 0;
  }
  using Clock = std::chrono::steady_clock;
  double least = INFINITY;
  volatile double sink = 0;
  for (double spent = 0; spent < seconds;) {
    const auto start = Clock::now();
    for (const auto& input : inputs) sink = sink + solve(input).area;
    const double pass = std::chrono::duration<double>(Clock::now() - start).count();
    least = std::min(least, pass);
    spent += pass;
  }
  std::printf("%.0f\n", 1e9 * least);
  return 0;
}
