// What a user of the binding that "init --gir Json-1.0" writes would do first.

#include <jsonmm.h>

int main()
{
  Json::init();

  const auto parser = Json::Parser::create();
  std::vector<Glib::ustring> seen;
  parser->signal_object_member().connect([&](const auto&, const auto& name) { seen.push_back(name); });
  parser->load_from_data(R"({"tea": [1, 42], "hot": true})", -1);
  g_assert_cmpuint(seen.size(), ==, 2);
  g_assert_false(parser->property_immutable().get_value());

  // Each round borrows the same values again, which a missing reference would have freed.
  for (int round = 0; round < 3; round++)
  {
    const auto object = parser->get_root()->get_object();
    g_assert_true(object->get_members() == seen);
    g_assert_cmpint(object->get_array_member("tea")->get_int_element(1), ==, 42);
    g_assert_true(object->get_member("hot")->get_node_type() == Json::NodeType::VALUE);
  }

  const auto array = Json::Array::create();
  array->add_element(Json::Node::create(Json::NodeType::NULL_VALUE));
  array->add_string_element("x");
  const auto node = Json::Node::create(Json::NodeType::ARRAY);
  node->take_array(array);
  g_assert_true(Json::to_string(node, false) == R"([null,"x"])");

  try
  {
    Json::from_string("[1,]");
    return 1;
  }
  catch (const Json::ParserError& error)
  {
    return error.code() == Json::ParserError::TRAILING_COMMA ? 0 : 1;
  }
}
