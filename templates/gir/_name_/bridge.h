// {{copyright}}

// What the conversions in tools/m4 and the bodies in src/*.ccg are made of. It is no part of the API.

#ifndef {{NAME}}_BRIDGE_H
#define {{NAME}}_BRIDGE_H

#include <glibmm.h>
#include <glibmm/quark.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#ifndef DOXYGEN_SHOULD_SKIP_THIS
namespace {{Namespace}}::Bridge
{

// References

// Makes a floating reference a plain one, for a pointer that has taken it over.
template <typename T>
Glib::RefPtr<T> sink_taken(Glib::RefPtr<T> object)
{
  if (object && g_object_is_floating(object->gobj()))
    g_object_ref_sink(object->gobj());
  return object;
}

// Drops a floating reference, for a pointer that has added one of its own.
template <typename T>
Glib::RefPtr<T> sink(Glib::RefPtr<T> object)
{
  if (object && g_object_is_floating(object->gobj()))
    g_object_unref(g_object_ref_sink(object->gobj()));
  return object;
}

// The same as sink_taken(), for a C instance that has no wrapper class.
template <typename C>
C* take_floating(C* object)
{
  if (object && g_object_is_floating(object))
    g_object_ref_sink(object);
  return object;
}

inline void ref_sink_closure(GClosure* closure)
{
  g_closure_sink(g_closure_ref(closure));
}

inline GClosure* take_floating(GClosure* closure)
{
  if (closure && closure->floating)
    ref_sink_closure(closure);
  return closure;
}

// Nothing tells whether a GParamSpec floats, but sinking adds a reference only to one that does not.
inline GParamSpec* take_floating(GParamSpec* spec)
{
  if (!spec)
    return nullptr;
  const auto references = spec->ref_count;
  if (g_param_spec_ref_sink(spec)->ref_count != references)
    g_param_spec_unref(spec);
  return spec;
}

// The wrapper for an object of a class that no binding wraps, such as a plain GObject.
class PlainObject : public Glib::Object
{
public:
  explicit PlainObject(GObject* object) : Glib::ObjectBase(nullptr), Glib::Object(object) {}

  // For a wrapper that its object does not know of, and so will not delete.
  void release()
  {
    const auto object = std::exchange(gobject_, nullptr);
    delete this;
    g_object_unref(object);
  }
};

// As Glib::wrap(), which gives null for such an object.
inline Glib::RefPtr<Glib::Object> wrap_object(GObject* object, bool take_copy = false)
{
  if (!object || Glib::ObjectBase::_get_current_wrapper(object))
    return Glib::wrap(object, take_copy);
  for (auto type = G_OBJECT_TYPE(object); type; type = g_type_parent(type))
    if (g_type_get_qdata(type, Glib::quark_))
      return Glib::wrap(object, take_copy);
  if (take_copy)
    g_object_ref(object);
  const auto wrapper = new PlainObject(object);
  guint interfaces = 0;
  g_free(g_type_interfaces(G_OBJECT_TYPE(object), &interfaces));
  if (interfaces == 0)
    return Glib::make_refptr_for_instance<Glib::Object>(wrapper);

  // An object keeps its first wrapper for life, and this one may yet need that of an interface.
  g_object_steal_qdata(object, Glib::quark_);
  return Glib::RefPtr<Glib::Object>(wrapper, [](PlainObject* each) { each->release(); });
}

// A new reference, for C to own.
template <typename T>
auto give(const Glib::RefPtr<T>& object)
{
  if (object)
    object->reference();
  return Glib::unwrap(object);
}

template <typename C, typename F>
C* referenced(C* instance, F ref)
{
  if (instance)
    ref(instance);
  return instance;
}

template <typename C>
C* boxed_copy(GType type, const C* instance)
{
  return instance ? static_cast<C*>(g_boxed_copy(type, instance)) : nullptr;
}

// Owns a C instance that has no wrapper class.
template <typename C, typename F>
Glib::RefPtr<C> share(C* instance, F release)
{
  return instance ? Glib::RefPtr<C>(instance, release) : nullptr;
}

template <typename C>
Glib::RefPtr<C> share_boxed(GType type, C* instance)
{
  return share(instance, [type](C* each) { g_boxed_free(type, each); });
}

template <typename T, typename C>
Glib::RefPtr<T> cairo_object(C* instance, bool has_reference)
{
  return instance ? std::make_shared<T>(instance, has_reference) : nullptr;
}

// Lends an argument that is writable only while it has one reference.
// It takes another only if the callee has kept the pointer.
template <typename T>
class Borrowed
{
public:
  explicit Borrowed(const void* instance)
  {
    if (instance)
      pointer_.reset(static_cast<T*>(const_cast<void*>(instance)), Deleter());
  }

  Borrowed(const Borrowed&) = delete;

  ~Borrowed()
  {
    if (pointer_.use_count() < 2)
      return;
    pointer_->reference();
    std::get_deleter<Deleter>(pointer_)->owns = true;
  }

  const Glib::RefPtr<T>& get() const { return pointer_; }

private:
  struct Deleter
  {
    bool owns = false;

    void operator()(T* instance) const
    {
      if (owns)
        instance->unreference();
    }
  };

  Glib::RefPtr<T> pointer_;
};

// Has an object hold what its virtual function only lends to C, until the next call.
template <typename T>
T& keep(gpointer object, const char* key, T value)
{
  const auto kept = new T(std::move(value));
  g_object_set_data_full(G_OBJECT(object), key, kept, &Glib::destroy_notify_delete<T>);
  return *kept;
}

// The functions that a C++ implementation of an interface falls back on.
template <typename Struct>
Struct* inherited_interface(gpointer object, GType type)
{
  const auto parent = g_type_interface_peek_parent(g_type_interface_peek(G_OBJECT_GET_CLASS(object), type));
  return static_cast<Struct*>(parent ? parent : g_type_default_interface_peek(type));
}

// The wrapper of an object, if it is of a class that may override virtual functions.
template <typename T>
T* overrider(gpointer object)
{
  const auto wrapper = Glib::ObjectBase::_get_current_wrapper(static_cast<GObject*>(object));
  return wrapper && wrapper->is_derived_() ? dynamic_cast<T*>(wrapper) : nullptr;
}

// Values

template <typename T, typename C>
T copy_struct(const C* instance)
{
  T copy;
  if (instance)
    *copy.gobj() = *instance;
  return copy;
}

template <typename T, typename C>
std::optional<T> optional_struct(const C* instance)
{
  return instance ? std::optional<T>(copy_struct<T>(instance)) : std::nullopt;
}

inline Glib::ValueBase copy_value(const GValue* value)
{
  Glib::ValueBase copy;
  if (value && G_IS_VALUE(value))
    copy.init(value);
  return copy;
}

inline Glib::ValueBase take_value(GValue& value)
{
  Glib::ValueBase taken;
  *taken.gobj() = std::exchange(value, GValue{});
  return taken;
}

template <typename T>
void assign(T& variable, T value)
{
  variable = std::move(value);
}

// The operator = of Glib::ValueBase needs two values of the same type.
inline void assign(Glib::ValueBase& variable, Glib::ValueBase value)
{
  std::swap(*variable.gobj(), *value.gobj());
}

inline const Glib::ValueBase& view_value(const GValue* value)
{
  static const Glib::ValueBase empty;
  return value ? *reinterpret_cast<const Glib::ValueBase*>(value) : empty;
}

// Keeps a length that comes with a string from reaching past its end.
template <typename Length>
Length within(Length length, const std::string& text)
{
  return length > 0 && static_cast<std::size_t>(length) > text.size() ? static_cast<Length>(text.size()) : length;
}

// Containers. `convert` turns one element, and decides who owns it.

struct Release
{
  void operator()(const void* array) const { g_free(const_cast<void*>(array)); }
  void operator()(GList* list) const { g_list_free(list); }
  void operator()(GSList* list) const { g_slist_free(list); }
  void operator()(GArray* array) const { g_array_unref(array); }
  void operator()(GPtrArray* array) const { g_ptr_array_unref(array); }
  void operator()(GHashTable* table) const { g_hash_table_unref(table); }
};

// Releases a container at the end of the statement.
template <typename C>
std::unique_ptr<C, Release> hold(C* container)
{
  return std::unique_ptr<C, Release>(container);
}

template <typename A, typename B>
void require_same_size(const A& one, const B& other)
{
  if (one.size() != other.size())
    throw std::invalid_argument("{{name}}: these arrays must have the same size");
}

// The elements of an empty vector may be at null, which C would refuse.
template <typename Items>
auto data_of(const Items& items)
{
  static typename Items::value_type none{};
  return items.empty() ? &none : const_cast<typename Items::value_type*>(items.data());
}

// It ends with a zero element.
template <typename C, typename Items, typename F>
C* to_array(const Items& items, F convert)
{
  const auto array = g_new0(C, items.size() + 1);
  std::transform(items.begin(), items.end(), array, convert);
  return array;
}

template <typename C, typename Length, typename F>
auto from_array(C* array, Length length, F convert)
{
  std::vector<decltype(convert(*array))> items;
  if (array && length > 0)
  {
    items.reserve(length);
    std::transform(array, array + length, std::back_inserter(items), convert);
  }
  return items;
}

template <typename C, typename F>
auto from_terminated_array(C* array, F convert)
{
  std::size_t length = 0;
  while (array && array[length])
    length++;
  return from_array(array, length, convert);
}

template <std::size_t size, typename C, typename F>
auto from_fixed_array(C* array, F convert)
{
  std::array<decltype(convert(*array)), size> items{};
  for (std::size_t at = 0; array && at < size; at++)
    assign(items[at], convert(array[at]));
  return items;
}

template <typename Items, typename F>
GList* to_list(const Items& items, F convert)
{
  GList* list = nullptr;
  for (const auto& item : items)
    list = g_list_prepend(list, convert(item));
  return g_list_reverse(list);
}

template <typename Items, typename F>
GSList* to_slist(const Items& items, F convert)
{
  GSList* list = nullptr;
  for (const auto& item : items)
    list = g_slist_prepend(list, convert(item));
  return g_slist_reverse(list);
}

template <typename List, typename F>
auto from_list(List* list, F convert)
{
  std::vector<decltype(convert(list->data))> items;
  for (; list; list = list->next)
    items.push_back(convert(list->data));
  return items;
}

template <typename Items, typename F>
GPtrArray* to_ptr_array(const Items& items, F convert, GDestroyNotify release)
{
  const auto array = g_ptr_array_new_full(items.size(), release);
  for (const auto& item : items)
    g_ptr_array_add(array, convert(item));
  return array;
}

// For an array that owns its elements. C may have given it no function to free them.
inline GPtrArray* with_free_function(GPtrArray* array, GDestroyNotify release)
{
  if (array)
    g_ptr_array_set_free_func(array, release);
  return array;
}

template <typename F>
auto from_ptr_array(const GPtrArray* array, F convert)
{
  return from_array(array ? array->pdata : nullptr, array ? array->len : 0, convert);
}

template <typename C, typename Items, typename F>
GArray* to_garray(const Items& items, F convert)
{
  return g_array_append_vals(g_array_new(true, true, sizeof(C)), hold(to_array<C>(items, convert)).get(), items.size());
}

inline GArray* with_clear_function(GArray* array, GDestroyNotify clear)
{
  g_array_set_clear_func(array, clear);
  return array;
}

// For an array whose elements are about to be taken over.
inline GArray* without_clear_function(GArray* array)
{
  if (array)
    g_array_set_clear_func(array, nullptr);
  return array;
}

template <typename C, typename F>
auto from_garray(const GArray* array, F convert)
{
  return from_array(array ? reinterpret_cast<C*>(array->data) : nullptr, array ? array->len : 0, convert);
}

template <typename Map, typename K, typename V>
GHashTable* to_hash_table(
  const Map& map, K convert_key, GDestroyNotify release_key, V convert_value, GDestroyNotify release_value)
{
  constexpr bool has_text_keys = std::is_class_v<typename Map::key_type>;
  const auto table = g_hash_table_new_full(
    has_text_keys ? g_str_hash : nullptr, has_text_keys ? g_str_equal : nullptr, release_key, release_value);
  for (const auto& [key, value] : map)
    g_hash_table_insert(table, convert_key(key), convert_value(value));
  return table;
}

template <typename K, typename V>
auto from_hash_table(GHashTable* table, K convert_key, V convert_value)
{
  gpointer key = nullptr;
  gpointer value = nullptr;
  std::map<decltype(convert_key(key)), decltype(convert_value(value))> map;
  if (!table)
    return map;
  GHashTableIter iter;
  for (g_hash_table_iter_init(&iter, table); g_hash_table_iter_next(&iter, &key, &value);)
    map.emplace(convert_key(key), convert_value(value));
  return map;
}

} // namespace {{Namespace}}::Bridge
#endif // DOXYGEN_SHOULD_SKIP_THIS

#endif
