#pragma once

#include "core/model/schema.h"

// One line on what an object is, for reading: names are not quoted, so none of this is SQL to run.

namespace mortise::ui {

QString definitionOf(const Column &column);
QString definitionOf(const Index &index);
QString definitionOf(const Constraint &constraint);

QString iconOf(const Column &column);
QString iconOf(const Index &index);
QString iconOf(const Constraint &constraint);

} // namespace mortise::ui
