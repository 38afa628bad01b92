/* The two subclasses of stdClass that let callers of RepASM 3 read the results of RepASM 4. */
#ifndef REPASM_OBJECTS_H
#define REPASM_OBJECTS_H

#include <php.h>

extern zend_class_entry *repasm_map_class;
extern zend_class_entry *repasm_player_class;

void repasm_objects_adopt(zend_class_entry *map_class, zend_class_entry *player_class);

#endif
