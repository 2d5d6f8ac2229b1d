// OpenCV's smallest enclosing triangle. It takes float32 coordinates.
#include <opencv2/imgproc.hpp>

#include "driver.h"

using Points = std::vector<cv::Point2f>;

static Points convert(const Polygon& polygon) {
  Points points;
  for (Point point : polygon) points.emplace_back(static_cast<float>(point.x), static_cast<float>(point.y));
  return points;
}

static Answer smallestTriangle(const Points& points) {
  Points found;
  const double area = cv::minEnclosingTriangle(points, found);
  const auto corner = [&](int i) { return Point{found.at(i).x, found.at(i).y}; };
  return {area, {corner(0), corner(1), corner(2)}};
}

int main(int argc, char** argv) { return drive(argc, argv, convert, smallestTriangle); }
