// {{copyright}}

#ifndef {{NAME}}_CONFIG_H
#define {{NAME}}_CONFIG_H

#if !defined(_MSC_VER) || defined({{NAME}}_STATIC_LIB)
#define {{NAME}}_API
#elif defined({{NAME}}_BUILD)
#define {{NAME}}_API __declspec(dllexport)
#else
#define {{NAME}}_API __declspec(dllimport)
#endif

#endif
